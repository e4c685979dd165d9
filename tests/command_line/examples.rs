//! The commands in examples/README.md do what it says.

use crate::run;
use crate::support::assert_mentions;

#[test]
fn the_documented_commands_run_on_the_examples() {
    let manual = std::fs::read_to_string("examples/README.md").unwrap();
    let commands = manual.lines().filter_map(|line| line.strip_prefix("cargo run --features cli -- "));
    let runs: Vec<_> = commands.map(|arguments| run(arguments, &[])).collect();

    assert_eq!(runs.iter().map(|run| run.status).collect::<Vec<_>>(), [3, 3, 0]);
    assert_mentions(&runs[0].stdout, "Transmit only with the agreement of Italy");
    assert_mentions(&runs[1].stdout, "Conditional along 167 km of 455 km");
    assert_eq!(runs[2].stdout.lines().count(), 2, "a heading and one visit");
}
