//! The entry point of the command line, whose code is in `esv902::cli`.

fn main() -> std::process::ExitCode {
    #[cfg(target_arch = "wasm32")]
    return std::process::ExitCode::FAILURE;
    #[cfg(not(target_arch = "wasm32"))]
    esv902::cli::main()
}
