//! Infers a table's layout from its first rows. Whatever the user has set is taken as given.

use super::ais_rows::AisColumns;
use super::axis::TrackAxis;
use super::cells::{self, has_digit, is_value};
use super::column::Column;
use super::heading_rows::{TableHeadings, find_headings};
use super::inferred::{InferredLayout, ShipColumnCandidate};
use super::layout::{ROLES, TrackColumnRole, TrackLayout, TrackUnit, UNITS};
use super::position_reader::PositionReader;
use super::{evidence, position, ships, sides, time_conventions, times, units};
use crate::base::display;
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::options::{name_of, parse_option_names};
use crate::files::table::{Dialect, Row, SHOWN_ROWS, TableReading};
use crate::files::tracks::datum;
use crate::files::tracks::identity::IdReliability;
use crate::files::tracks::legs::parse_leg_kind;

/// How many unused columns a message lists by name.
const MAX_UNUSED_HEADINGS: usize = 12;

impl InferredLayout {
    /// Infers the layout from `head`, the table's first rows. Fails if the options name an unknown role or unit.
    pub fn from_head(dialect: &Dialect, head: &[Row], options: &ReadOptions) -> Result<Self, Error> {
        let TableHeadings { heading_rows, mut headings } = find_headings(dialect, head, options.heading_rows);
        let (titles, body) = head.split_at(heading_rows.min(head.len()));
        let data: Vec<_> = body.iter().filter(|row| !row.is_comment() && row.cells().any(is_value)).collect();
        let width = data.iter().map(|row| row.width()).fold(headings.len(), usize::max);
        headings.resize_with(width, Default::default);
        let columns: Vec<_> =
            headings.iter().enumerate().map(|(index, heading)| Column::new(heading.clone(), index, &data)).collect();
        let layout = TrackLayout {
            heading_rows,
            roles: vec![TrackColumnRole::Ignored; width],
            units: vec![TrackUnit::Degrees; width],
            day_epoch: dialect.day_epoch,
            ..TrackLayout::default()
        };
        let mut inferred = Self {
            layout,
            headings,
            titles: titles.to_vec(),
            first_rows: body.iter().take(SHOWN_ROWS).cloned().collect(),
            has_numeric_row: head.iter().any(|row| row.cells().filter(|cell| is_value(cell)).count() > 1),
            ..Self::default()
        };

        match &options.roles {
            Some(role_names) => inferred.apply_given_roles(role_names, &columns, options)?,
            None => inferred.infer_roles(dialect, &columns, &data, options),
        }
        if let Some(unit_names) = &options.units {
            inferred.apply_given_units(unit_names)?;
        }
        time_conventions::infer(&columns, head, options, &mut inferred);
        inferred.ais = AisColumns::find(&columns, &data, &inferred.layout);
        inferred.id_reliability = match ships::id_reliability(&columns, &inferred.layout) {
            // A table that says what each station is outweighs the form of the station's MMSI.
            IdReliability::Mmsi if inferred.ais.has_ship_classes() => IdReliability::Code,
            reliability => reliability,
        };
        inferred.waypoint_label_columns = inferred.find_waypoint_label_columns(&columns, &data);
        inferred.other_datum = inferred.find_other_datum(&columns);
        inferred.unused_headings = inferred.list_unused_headings(&columns);
        Ok(inferred)
    }

    fn apply_given_roles(&mut self, names: &[String], columns: &[Column], options: &ReadOptions) -> Result<(), Error> {
        let given_roles = parse_option_names(names, "roles", &ROLES)?;
        for (role, given) in self.layout.roles.iter_mut().zip(given_roles) {
            *role = given.unwrap_or(TrackColumnRole::Ignored);
        }
        self.infer_notation(columns, options);
        // A user who sets the roles has seen the layout, so it raises no doubts.
        self.doubts.clear();
        self.is_route = ships::is_route(columns, &self.layout);
        Ok(())
    }

    /// A column whose given unit is empty keeps the unit that was inferred.
    fn apply_given_units(&mut self, names: &[String]) -> Result<(), Error> {
        let given_units = parse_option_names(names, "units", &UNITS)?;
        for (unit, given) in self.layout.units.iter_mut().zip(given_units) {
            if let Some(given) = given {
                *unit = given;
            }
        }
        Ok(())
    }

    /// The order of the steps matters, because each chooses among the columns that the earlier ones left.
    fn infer_roles(&mut self, dialect: &Dialect, columns: &[Column], data: &[&Row], options: &ReadOptions) {
        position::infer(columns, data, self);
        self.infer_notation(columns, options);
        ships::infer(columns, &mut self.layout);
        times::infer(columns, data, self);
        self.infer_leg_column(columns);
        self.ship_candidates = ships::find_candidates(columns, &self.layout);
        self.is_route = ships::is_route(columns, &self.layout);
        evidence::check(columns, self);
        if !dialect.has_fixed_cells {
            self.compare_rows_with_heading(columns, data);
        }
    }

    /// Infers the meaning of the letter O, and the unit of each coordinate.
    fn infer_notation(&mut self, columns: &[Column], options: &ReadOptions) {
        let letter_o = options.letter_o.or_else(|| sides::infer_letter_o(columns, &self.titles, &self.layout));
        self.is_letter_o_known = letter_o.is_some();
        self.layout.letter_o = letter_o.unwrap_or_default();
        units::infer(columns, self);
    }

    fn infer_leg_column(&mut self, columns: &[Column]) {
        for column in columns {
            if self.layout.is_unassigned(column.index) && column.mostly(|cell| parse_leg_kind(cell).is_some()) {
                self.layout.roles[column.index] = TrackColumnRole::Leg;
                return;
            }
        }
    }

    /// Finds how many columns the heading accounts for, and whether a row with more may have moved its position.
    fn compare_rows_with_heading(&mut self, columns: &[Column], data: &[&Row]) {
        let Some(last_named) = self.headings.iter().rposition(|heading| !heading.is_blank()) else { return };
        let roles = &self.layout.roles;
        let last_used = roles.iter().rposition(|role| *role != TrackColumnRole::Ignored).unwrap_or_default();
        let widest_title = self.titles.iter().map(Row::untrimmed_width).max().unwrap_or_default();
        let heading_width = widest_title.max(last_named.max(last_used) + 1);

        // A separator inside a name moves all the cells after it.
        let last_coordinate = roles.iter().rposition(|role| role.is_part_of_position()).unwrap_or_default();
        let has_text_before_position = columns[..last_coordinate]
            .iter()
            .any(|column| !roles[column.index].is_part_of_position() && column.any(|cell| !has_digit(cell)));
        let wide_row_count = data.iter().filter(|row| row.width() > heading_width).count();
        self.heading_width = Some(heading_width);
        self.cells_may_shift = has_text_before_position || 2 * wide_row_count > data.len();
    }

    /// Finds the unused columns that number or name the waypoints of a route.
    fn find_waypoint_label_columns(&self, columns: &[Column], data: &[&Row]) -> Vec<usize> {
        let positions = PositionReader::new(&self.layout);
        let first_coordinate = self.layout.roles.iter().position(|role| role.is_part_of_position());
        // In a stacked table, a waypoint's first row holds only its latitude.
        let is_waypoint = |row: &Row| {
            positions.read(row).is_some()
                || cells::axis_of(row.optional_cell(first_coordinate)) == Some(TrackAxis::Latitude)
        };
        let waypoints: Vec<_> = data.iter().filter(|row| is_waypoint(row)).collect();

        let mut label_columns = Vec::new();
        for column in columns {
            let is_before_position = first_coordinate.is_some_and(|first| column.index < first);
            if self.layout.is_unassigned(column.index)
                && (is_before_position || column.heading.has_any_word(ships::WAYPOINT_NAME_WORDS))
                && waypoints.iter().any(|row| !row.cell(column.index).is_empty())
            {
                label_columns.push(column.index);
            }
        }
        label_columns
    }

    /// Finds a title or a cell that names a geodetic datum other than WGS84.
    fn find_other_datum(&self, columns: &[Column]) -> Option<String> {
        // OziExplorer writes the bare name of the datum on a line above the data.
        let is_ozi_explorer = self.titles.first().is_some_and(|title| title.text().starts_with("OziExplorer"));
        for line in self.titles.iter().map(Row::text) {
            if datum::states_other_datum(line) || (is_ozi_explorer && datum::is_other_datum(line)) {
                return Some(display::excerpt(line));
            }
        }
        let datum_columns =
            self.unused_columns(columns).filter(|column| column.heading.has_any_word("datum ellipsoid crs"));
        let mut datum_cells = datum_columns.flat_map(|column| column.cells.iter().copied());
        datum_cells.find(|cell| datum::is_other_datum(cell)).map(display::excerpt)
    }

    /// The headings of the unused columns. If there are too many, an ellipsis stands for the rest.
    fn list_unused_headings(&self, columns: &[Column]) -> Vec<String> {
        let mut names = Vec::new();
        for column in self.unused_columns(columns).filter(|column| !column.heading.is_blank()) {
            if names.len() == MAX_UNUSED_HEADINGS {
                names.push("…".into());
                break;
            }
            names.push(column.name());
        }
        names
    }

    /// Makes a candidate the ship's column, once the fixes have shown that it tells ships apart.
    pub fn use_as_ship_column(&mut self, candidate: &ShipColumnCandidate) {
        if !candidate.may_name_ship {
            self.doubts.push(msg!("track-guessed-ship", name = candidate.name));
        }
        let heading = &self.headings[candidate.column];
        self.unused_headings.retain(|name| *name != heading.text);
        self.layout.roles[candidate.column] = TrackColumnRole::Ship;
        self.id_reliability = IdReliability::Label;
        self.ship_candidates.clear();
        self.is_route = false;
    }

    /// The layout as it is shown to the user. `None` if the text is not a table at all.
    pub fn reading(&self) -> Option<TableReading> {
        if !self.layout.has_position() && !self.has_numeric_row {
            return None;
        }
        let mut columns = Vec::new();
        for (role, unit) in self.layout.roles.iter().zip(&self.layout.units) {
            let has_unit = matches!(role, TrackColumnRole::Degrees(_) | TrackColumnRole::Position);
            let unit_name = if has_unit { name_of(*unit, &UNITS) } else { "" };
            columns.push([name_of(*role, &ROLES), unit_name]);
        }
        Some(TableReading::new(self.layout.heading_rows, &self.headings, &self.first_rows, columns))
    }
}
