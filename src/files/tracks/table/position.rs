//! Tells which columns hold the position.

use super::cells;
use super::cells::{axis_of, decimals, is_whole, marked_number};
use super::column::Column;
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use super::second_pair::{self, PairRelation};
use crate::base::locale::Message;
use crate::base::parse::hemisphere::Hemisphere;
use crate::base::parse::number::read_number;
use crate::base::parse::time::read_written;
use crate::files::table::{Heading, NUMBER_HEADING, Row};

const WORDS: [&str; 2] = [
    "lat lati latit latd latdd latdeg latm latmin lats breite breitengrad latitud latitudine bredde breddegrad breedte \
     широта шир العرض عرض enlem szerokość",
    "lon long lng longi lond longd londd londeg longdeg lonm lonmin longmin lons länge laenge längengrad longitud \
     longitudine lengde lengdegrad lengte долгота долг الطول طول boylam długość",
];
const STEMS: [&str; 2] = [
    "latitude lattitude gpslat declat shiplat 纬 緯 위도",
    "longitude longtitude gpslon declon shiplon 经度 經度 経度 东经 西经 東經 西經 東経 西経 경도",
];
const LETTERS: [&str; 2] = ["y", "x"];
const PAIR: &str = "position pos coordinates coordinate coords geometry geom wkt location latlon latlong latlng lonlat";
/// The position of something else, or a figure about the position.
const NOT_THE_SHIP: &str = "satellite sat orbit orbital beam destination dest port stbd target next mark mk pin \
     layline origin home base station err error std sd sigma accuracy diff delta offset avg flag qc quality min max";
const THE_SHIP: &str = "ship vessel own gps gnss observed obs actual noon decimal dd";
/// The far end of a leg.
pub const LEG_END: &str = "destination dest next end to";
/// Under these headings, two numbers are known to be no position.
const OTHER_QUANTITIES: &str = "speed sog course cog heading distance dist fuel rob consumption wind temp temperature \
     pressure draft draught rpm power price cost amount qty quantity depth gain angle hours mt kn nm";
pub const MINUTES: &str = "min mins minute minutes minutos мин минуты m latm lonm latmin lonmin longmin 分 دقيقة";
const SECONDS: &str = "sec secs second seconds s segundos secondes сек секунды 秒 ثانية";
const FINE_DECIMALS: usize = 5;
const STACKED_SAMPLE: usize = 40;

pub fn names(heading: &Heading, axis: usize) -> bool {
    heading.has(WORDS[axis]) || heading.mentions(STEMS[axis])
}

fn names_only(heading: &Heading, axis: usize) -> bool {
    names(heading, axis) && !names(heading, 1 - axis)
}

fn is_letter(heading: &Heading, axis: usize) -> bool {
    heading.has(LETTERS[axis])
        && heading.has_only(&[LETTERS[axis], "pos position coord coordinate point geometry deg"].join(" "))
}

pub fn is_named_in(headings: &[Heading]) -> bool {
    let has = |is: fn(&Heading, usize) -> bool| (0..2).all(|axis| headings.iter().any(|heading| is(heading, axis)));
    let is_pair = |heading: &Heading| heading.words.len() < 5 && (0..2).all(|axis| names(heading, axis));
    has(names_only)
        || has(is_letter)
        || (headings.iter().filter(|heading| !heading.is_blank()).count() > 1 && headings.iter().any(is_pair))
}

pub fn is_named_in_cells(row: &Row) -> bool {
    !row.cells().any(cells::is_value) && is_named_in(&row.cells().map(Heading::new).collect::<Vec<_>>())
}

/// The columns of one coordinate, each with its role.
type Group = Vec<(usize, TrackColumnRole)>;

fn is_hemispheres(column: &Column, axis: usize) -> bool {
    column.mostly(|cell| Hemisphere::read(cell).is_some_and(|own| own.axis() == axis))
}

pub fn is_sixtieths(column: &Column) -> bool {
    column.mostly(|cell| marked_number(cell).is_some_and(|number| (0.0..60.0).contains(&number)))
}

/// A coordinate that starts in a column, with the parts that follow it.
fn group(columns: &[Column], start: usize, axis: usize) -> Group {
    let mut group = vec![(start, TrackColumnRole::Degrees(axis))];
    let letters_at =
        (start + 1..=start + 3).find(|at| columns.get(*at).is_some_and(|column| is_hemispheres(column, axis)));
    for (at, role, words) in
        [(start + 1, TrackColumnRole::Minutes(axis), MINUTES), (start + 2, TrackColumnRole::Seconds(axis), SECONDS)]
    {
        let Some(column) = columns.get(at).filter(|column| is_sixtieths(column) && columns[at - 1].mostly(is_whole))
        else {
            break;
        };
        let heading = &column.heading;
        let is_marked =
            column.mostly(|cell| cell.ends_with(['\'', '′', '’', '"', '″'])) || heading.text.contains(['\'', '′', '″']);
        let goes_on =
            (heading.is_blank() && !columns[start].heading.is_blank()) || heading.has(words) || names(heading, axis);
        if names_only(heading, 1 - axis) || !(goes_on || is_marked || letters_at.is_some_and(|letters| letters > at)) {
            break;
        }
        group.push((at, role));
    }
    let beside = [Some(start + group.len()), start.checked_sub(1)].into_iter().flatten();
    let named = (0..columns.len()).filter(|at| {
        let heading = &columns[*at].heading;
        names(heading, axis) || (!heading.is_blank() && heading.has_only(["n s ns", "e w o ew eo ow"][axis]))
    });
    let letters = beside.chain(named).find(|at| columns.get(*at).is_some_and(|column| is_hemispheres(column, axis)));
    group.extend(letters.map(|at| (at, TrackColumnRole::Hemisphere(axis))));
    group
}

/// The groups whose heading names an axis, the likeliest first, and whether each may be something else's.
fn named_groups(columns: &[Column], axis: usize) -> Vec<(Group, bool)> {
    let has_words = columns.iter().any(|column| names_only(&column.heading, axis));
    let mut groups: Vec<(Group, bool)> = Vec::new();
    for (start, column) in columns.iter().enumerate() {
        let is_named = if has_words { names_only(&column.heading, axis) } else { is_letter(&column.heading, axis) };
        let is_taken = groups.iter().flat_map(|(group, _)| group).any(|(at, _)| *at == start);
        if is_named && !is_taken && !is_hemispheres(column, axis) {
            // Under a merged heading, the hemisphere may come first.
            groups.push((
                group(columns, start, axis),
                column.heading.has(NOT_THE_SHIP) && !column.heading.has("deg degrees"),
            ));
        } else if is_named
            && !is_taken
            && columns.get(start + 1).is_some_and(|next| !names(&next.heading, axis) && next.mostly(is_whole))
        {
            groups.push((group(columns, start + 1, axis), false));
        }
    }
    groups.sort_by_key(|(group, is_other)| {
        let column = &columns[group[0].0];
        (!column.any(cells::has_digit), *is_other, !column.heading.has(THE_SHIP), (10.0 * (1.0 - column.filled)) as u8)
    });
    groups
}

/// The groups whose hemispheres show the axis.
fn lettered_groups(columns: &[Column], axis: usize) -> Vec<Group> {
    let whole = (0..columns.len()).filter(|at| columns[*at].mostly(|cell| axis_of(cell) == Some(axis)));
    let is_number =
        |at: usize| columns.get(at).is_some_and(|column| column.mostly(|cell| marked_number(cell).is_some()));
    let letters_lead = (0..columns.len()).rfind(|at| is_hemispheres(&columns[*at], 1)).is_some_and(|east| {
        let north = (0..east).rfind(|at| is_hemispheres(&columns[*at], 0));
        north.is_some_and(|north| (north == 0 || !is_number(north - 1)) && is_number(east + 1))
    });
    let apart = (0..columns.len()).filter(|at| is_hemispheres(&columns[*at], axis)).filter_map(|letters| {
        if letters_lead {
            let parts = (1..=3).take_while(|count| {
                is_number(letters + count) && (*count == 1 || columns[letters + count - 1].mostly(is_whole))
            });
            let roles =
                [TrackColumnRole::Degrees(axis), TrackColumnRole::Minutes(axis), TrackColumnRole::Seconds(axis)];
            let group: Group = parts
                .zip(roles)
                .map(|(count, role)| (letters + count, role))
                .chain([(letters, TrackColumnRole::Hemisphere(axis))])
                .collect();
            return Some(group).filter(|group| group.len() > 1);
        }
        let starts = (1..=3).rev().filter_map(|count| letters.checked_sub(count)).filter(|start| is_number(*start));
        let fits = |start: usize, group: &Group| {
            let is_degrees =
                columns[start].mostly(|cell| marked_number(cell).is_some_and(|deg| deg <= [90.0, 180.0][axis]));
            start + group.len() - 1 == letters
                && group.contains(&(letters, TrackColumnRole::Hemisphere(axis)))
                && (is_degrees || group.len() == 2)
        };
        starts
            .map(|start| (start, group(columns, start, axis)))
            .find(|(start, group)| fits(*start, group))
            .map(|(_, group)| group)
    });
    whole.map(|at| vec![(at, TrackColumnRole::Degrees(axis))]).chain(apart).collect()
}

fn with_groups(layout: &TrackLayout, groups: [&Group; 2]) -> TrackLayout {
    let mut layout = layout.clone();
    groups.into_iter().flatten().for_each(|(at, role)| layout.roles[*at] = *role);
    layout
}

pub fn infer(columns: &[Column], rows: &[&Row], inferred: &mut InferredLayout) {
    let named = [0, 1].map(|axis| named_groups(columns, axis));
    if named.iter().all(|groups| !groups.is_empty()) {
        return take_named(columns, rows, &named, inferred);
    }
    let mut pairs = (0..columns.len()).filter(|at| columns[*at].mostly(cells::is_pair));
    let lettered = [0, 1].map(|axis| lettered_groups(columns, axis));
    if let Some(at) = (0..columns.len()).find(|at| is_stacked(rows, *at)) {
        inferred.layout.roles[at] = TrackColumnRole::Position;
        inferred.layout.units[at] = TrackUnit::Stacked;
    } else if let [[lat, more_lat @ ..], [lon, more_lon @ ..]] = [&lettered[0][..], &lettered[1][..]] {
        inferred.layout = with_groups(&inferred.layout, [lat, lon]);
        // Without headings, a whole number before the degrees could be taken for them.
        if !more_lat.is_empty() || !more_lon.is_empty() || lat.len() != lon.len() {
            inferred.doubts.push(chosen_position(columns, [lat, lon]));
        }
    } else if let Some(at) = pairs.next() {
        inferred.layout.roles[at] = TrackColumnRole::Position;
        let (column, heading) = (&columns[at], &columns[at].heading);
        let says_order =
            (0..2).all(|axis| names(heading, axis)) || (heading.has(PAIR) && heading.mentions("latl lonl"));
        let shows_order = |cell: &str| cell.contains(char::is_alphabetic) && cells::plain_pair(cell).is_none();
        if pairs.next().is_some() || !(says_order || column.mostly(shows_order)) {
            inferred.is_guess = !heading.has(PAIR);
            inferred.may_hold_positions = true;
            inferred.doubts.push(msg!("track-guessed-pair", name = column.name(at)));
        }
    } else if let Some([lat, lon]) = guess_numbers(columns) {
        inferred.layout = with_groups(
            &inferred.layout,
            [&vec![(lat, TrackColumnRole::Degrees(0))], &vec![(lon, TrackColumnRole::Degrees(1))]],
        );
        inferred.is_guess = true;
        inferred.may_hold_positions =
            [lat, lon].iter().all(|at| !columns[*at].heading.has(OTHER_QUANTITIES) && !columns[*at].all(is_whole));
        inferred.doubts.push(msg!(
            "track-guessed-position",
            lat = columns[lat].name(lat),
            lon = columns[lon].name(lon)
        ));
    }
    let has_degrees = |column: &Column| column.mostly(|cell| cell.contains('°') && cell.contains(['\'', '′', '’']));
    inferred.may_hold_positions |= columns.iter().any(has_degrees);
}

fn chosen_position(columns: &[Column], groups: [&Group; 2]) -> Message {
    let [lat, lon] = groups.map(|group| columns[group[0].0].name(group[0].0));
    msg!("track-chosen-position", lat, lon)
}

/// Takes the likeliest of the groups that headings name, and accounts for the others.
fn take_named(columns: &[Column], rows: &[&Row], named: &[Vec<(Group, bool)>; 2], inferred: &mut InferredLayout) {
    let blank = inferred.layout.clone();
    let [(lat, lat_is_other), (lon, lon_is_other)] = [&named[0][0], &named[1][0]];
    let chosen = with_groups(&blank, [lat, lon]);
    let mut is_doubtful = *lat_is_other || *lon_is_other;
    for index in 1..named[0].len().max(named[1].len()) {
        let [(other_lat, lat_is_other), (other_lon, lon_is_other)] =
            named.each_ref().map(|groups| groups.get(index).unwrap_or(&groups[0]));
        let other = with_groups(&blank, [other_lat, other_lon]);
        let legs = match second_pair::relation(rows, &chosen, &other) {
            PairRelation::Same => continue,
            PairRelation::Other if *lat_is_other || *lon_is_other => continue,
            PairRelation::Other => None,
            PairRelation::LeadsTo => second_pair::as_legs(&chosen, &other),
            PairRelation::ComesFrom => second_pair::as_legs(&other, &chosen),
        };
        match legs {
            Some(legs) if named.iter().all(|groups| groups.len() == 2) => return inferred.layout = legs,
            _ => is_doubtful = true,
        }
    }
    if is_doubtful {
        inferred.doubts.push(chosen_position(columns, [lat, lon]));
    }
    inferred.layout = chosen;
}

/// Whether most latitudes in a column have a longitude in the row below.
fn is_stacked(rows: &[&Row], column: usize) -> bool {
    let axes: Vec<_> = rows.iter().take(STACKED_SAMPLE).filter_map(|row| axis_of(row.cell(column))).collect();
    let stacks = axes.windows(2).filter(|pair| *pair == [0, 1]).count();
    stacks > 0 && 3 * stacks >= axes.len()
}

/// With nothing else to go by: the two neighbours with the most decimals. The latitude comes first, if it can.
fn guess_numbers(columns: &[Column]) -> Option<[usize; 2]> {
    let fits = |at: usize, most_deg: f64| {
        let is_coordinate = |cell: &str| {
            if cell.contains('°') {
                cells::is_coordinate(cell)
            } else {
                read_number(cell).is_some_and(|deg| deg.abs() <= most_deg)
            }
        };
        columns[at].mostly(is_coordinate) && columns[at].heading.text != NUMBER_HEADING
    };
    let fineness = |at: usize| {
        columns[at]
            .cells
            .iter()
            .map(|cell| decimals(cell).min(6) + 3 * usize::from(cell.contains('°')))
            .max()
            .unwrap_or(0)
    };
    // Beside a finer number that cannot be read, two coarse ones are more likely course and speed.
    let is_fine_unreadable = |cell: &str| {
        decimals(cell) >= FINE_DECIMALS
            && read_number(cell).is_none()
            && !cell.contains(':')
            && read_written(cell).is_none()
    };
    let least = if columns.iter().any(|column| column.mostly(is_fine_unreadable)) { FINE_DECIMALS } else { 0 };
    let pairs = (1..columns.len()).filter_map(|second| {
        let pair = [[second - 1, second], [second, second - 1]]
            .into_iter()
            .find(|[lat, lon]| fits(*lat, 90.0) && fits(*lon, 360.0))?;
        Some((pair.map(fineness).into_iter().min()?, pair)).filter(|(fineness, _)| *fineness >= least)
    });
    pairs.rev().max_by_key(|(fineness, _)| *fineness).map(|(_, pair)| pair)
}
