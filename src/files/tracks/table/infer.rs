//! Works out a table's layout, around what the user has set.

use super::ais_rows::AisColumns;
use super::cells::{self, has_digit, is_value};
use super::column::Column;
use super::heading_rows::find_headings;
use super::inferred::InferredLayout;
use super::layout::{ROLES, TrackColumnRole, TrackLayout, TrackUnit, UNITS};
use super::position_cells::PositionCells;
use super::{evidence, position, ships, sides, times, units};
use crate::base::display;
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::options::{name_of, named};
use crate::files::table::{Dialect, Row, SHOWN_ROWS, TableReading};
use crate::files::tracks::datum;
use crate::files::tracks::identity::IdReliability;
use crate::files::tracks::legs::read_leg;

const MAX_NAMED_UNUSED: usize = 12;

impl InferredLayout {
    pub fn of(dialect: &Dialect, head: &[Row], options: &ReadOptions) -> Result<Self, Error> {
        let (heading_rows, headings) = find_headings(dialect, head, options.heading_rows);
        let (titles, below) = head.split_at(heading_rows.min(head.len()));
        let data: Vec<_> = below.iter().filter(|row| !row.is_comment() && row.cells().any(is_value)).collect();
        let width = data.iter().map(|row| row.width()).fold(headings.len(), usize::max);
        let column = |index: usize| Column::new(headings.get(index).cloned().unwrap_or_default(), index, &data);
        let columns: Vec<_> = (0..width).map(column).collect();
        let layout = TrackLayout {
            heading_rows,
            roles: vec![TrackColumnRole::Ignored; width],
            units: vec![TrackUnit::Degrees; width],
            day_epoch: dialect.day_epoch,
            ..TrackLayout::default()
        };
        let mut inferred = Self {
            layout,
            headings: columns.iter().map(|column| column.heading.clone()).collect(),
            titles: titles.to_vec(),
            first_rows: below.iter().take(SHOWN_ROWS).cloned().collect(),
            first_data_line: titles.last().map_or(0, |last| last.line_in_text + 1),
            has_figures: head.iter().any(|row| row.cells().filter(|cell| is_value(cell)).count() > 1),
            ..Self::default()
        };

        match &options.roles {
            Some(given) => {
                let roles =
                    named(given, "roles", &ROLES)?.into_iter().map(|role| role.unwrap_or(TrackColumnRole::Ignored));
                inferred.layout.roles.iter_mut().zip(roles).for_each(|(role, given)| *role = given);
                inferred.infer_notation(&columns, options);
                inferred.doubts.clear();
                inferred.is_route = ships::is_route(&columns, &inferred.layout);
            }
            None => inferred.infer_roles(dialect, &columns, &data, options),
        }
        let given_units = named(options.units.as_deref().unwrap_or_default(), "units", &UNITS)?;
        inferred.layout.units.iter_mut().zip(given_units).for_each(|(unit, given)| *unit = given.unwrap_or(*unit));
        times::infer_conventions(&columns, head, options, &mut inferred);
        inferred.ais = AisColumns::find(&columns, &data, &inferred.layout);
        inferred.identity = match ships::identity(&columns, &inferred.layout) {
            // A table that says what each station is outweighs the form of its MMSI.
            IdReliability::Mmsi if inferred.ais.names_stations() => IdReliability::Code,
            identity => identity,
        };
        inferred.naming_columns = inferred.find_naming_columns(&columns, &data);
        inferred.other_datum = inferred.find_other_datum(&columns);
        inferred.unused = inferred.name_unused(&columns);
        Ok(inferred)
    }

    fn infer_roles(&mut self, dialect: &Dialect, columns: &[Column], data: &[&Row], options: &ReadOptions) {
        position::infer(columns, data, self);
        self.infer_notation(columns, options);
        ships::infer(columns, self);
        times::infer(columns, data, self);
        let holds_legs = |at: &usize| self.layout.is_free(*at) && columns[*at].mostly(|cell| read_leg(cell).is_some());
        if let Some(at) = (0..columns.len()).find(holds_legs) {
            self.layout.roles[at] = TrackColumnRole::Leg;
        }
        ships::find_candidates(columns, self);
        self.is_route = ships::is_route(columns, &self.layout);
        evidence::check(columns, &self.titles.clone(), self);
        if !dialect.has_fixed_cells {
            self.compare_with_heading(columns, data);
        }
    }

    /// The meaning of the letter O, and the unit of each coordinate.
    fn infer_notation(&mut self, columns: &[Column], options: &ReadOptions) {
        let letter_o = options.letter_o.or_else(|| sides::letter_o(columns, &self.titles, &self.layout));
        self.is_letter_o_known = letter_o.is_some();
        self.layout.letter_o = letter_o.unwrap_or_default();
        units::infer(columns, self);
    }

    /// Finds how many columns the heading accounts for, and whether a row with more may have moved its position.
    fn compare_with_heading(&mut self, columns: &[Column], data: &[&Row]) {
        let Some(last_named) = self.headings.iter().rposition(|heading| !heading.is_blank()) else { return };
        let roles = &self.layout.roles;
        let last_used = roles.iter().rposition(|role| *role != TrackColumnRole::Ignored).unwrap_or_default();
        let heading_cells = self.titles.iter().map(Row::untrimmed_width).max().unwrap_or_default();
        let headed = heading_cells.max(last_named.max(last_used) + 1);
        let last_coordinate = roles.iter().rposition(|role| role.is_part_of_position()).unwrap_or_default();
        // A separator inside a name moves all the cells after it.
        let has_text_before = columns[..last_coordinate]
            .iter()
            .zip(roles)
            .any(|(column, role)| !role.is_part_of_position() && column.any(|cell| !has_digit(cell)));
        let wide_rows = data.iter().filter(|row| row.width() > headed).count();
        self.headed_columns = Some(headed);
        self.cells_may_shift = has_text_before || 2 * wide_rows > data.len();
    }

    /// The unused columns that number or name the waypoints of a route.
    fn find_naming_columns(&self, columns: &[Column], data: &[&Row]) -> Vec<usize> {
        let positions = PositionCells::new(&self.layout);
        let first_coordinate = self.layout.roles.iter().position(|role| role.is_part_of_position());
        let is_waypoint = |row: &&&Row| {
            positions.read(row).is_some() || cells::axis_of(row.optional_cell(first_coordinate)) == Some(0)
        };
        let waypoints: Vec<_> = data.iter().filter(is_waypoint).collect();
        let is_naming = |at: &usize| {
            let is_label = Some(*at) < first_coordinate || columns[*at].heading.has(ships::WAYPOINT_NAMES);
            self.layout.is_free(*at) && is_label && waypoints.iter().any(|row| !row.cell(*at).is_empty())
        };
        (0..columns.len()).filter(is_naming).collect()
    }

    fn unused_columns<'a>(&self, columns: &'a [Column]) -> impl Iterator<Item = (usize, &'a Column<'a>)> {
        columns.iter().enumerate().filter(|(index, column)| self.layout.is_free(*index) && !column.cells.is_empty())
    }

    fn find_other_datum(&self, columns: &[Column]) -> Option<String> {
        let is_ozi = self.titles.first().is_some_and(|title| title.text().starts_with("OziExplorer"));
        let mut titles = self.titles.iter().map(Row::text);
        let above = titles.find(|line| datum::states_other(line) || (is_ozi && datum::is_other(line)));
        let datums = self.unused_columns(columns).filter(|(_, column)| column.heading.has("datum ellipsoid crs"));
        let in_column = datums.flat_map(|(_, column)| column.cells.iter().copied()).find(|cell| datum::is_other(cell));
        above.or(in_column).map(display::excerpt)
    }

    fn name_unused(&self, columns: &[Column]) -> Vec<String> {
        let named = self.unused_columns(columns).filter(|(_, column)| !column.heading.is_blank());
        let mut unused: Vec<_> = named.map(|(index, column)| column.name(index)).take(MAX_NAMED_UNUSED + 1).collect();
        if let Some(surplus) = unused.get_mut(MAX_NAMED_UNUSED) {
            *surplus = "…".into();
        }
        unused
    }

    /// The fixes have shown that the column tells ships apart.
    pub fn take_as_ship(&mut self, column: usize) {
        let heading = &self.headings[column];
        if !ships::may_name_ship(heading) {
            let name = if heading.is_blank() { (column + 1).to_string() } else { display::excerpt(&heading.text) };
            self.doubts.push(msg!("track-guessed-ship", name));
        }
        self.unused.retain(|name| *name != heading.text);
        self.layout.roles[column] = TrackColumnRole::Ship;
        self.identity = IdReliability::Label;
        self.ship_candidates.clear();
        self.is_route = false;
    }

    /// `None` for text that is no table.
    pub fn reading(&self) -> Option<TableReading> {
        let names = |(role, unit): (&TrackColumnRole, &TrackUnit)| {
            let has_unit = matches!(role, TrackColumnRole::Degrees(_) | TrackColumnRole::Position);
            [name_of(*role, &ROLES), if has_unit { name_of(*unit, &UNITS) } else { "" }]
        };
        let columns: Vec<_> = self.layout.roles.iter().zip(&self.layout.units).map(names).collect();
        let is_table = self.layout.has_position() || self.has_figures;
        is_table.then(|| TableReading::new(self.layout.heading_rows, &self.headings, &self.first_rows, columns))
    }
}
