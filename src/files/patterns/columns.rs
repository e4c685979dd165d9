//! Decides the role and unit of each column in a pattern's table, from the user's options or by inference.

use super::LevelKind;
use super::numeric_table::NumericTable;
use super::roles::{PatternColumnRole, ROLES, infer_roles};
use super::units::{PatternUnit, UNITS, infer_angle_unit, infer_level_unit};
use crate::base::display;
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::options::parse_option_names;

/// How the columns of a pattern's table are read. Each list has one entry for each column.
pub struct PatternLayout {
    pub roles: Vec<PatternColumnRole>,
    pub units: Vec<PatternUnit>,
    pub level_kinds: Vec<LevelKind>,
    /// The reason why the table cannot be read with this layout, if there is one. The layout is still shown to the
    /// user, who can then correct it.
    pub refusal: Option<Error>,
}

impl PatternLayout {
    /// Takes what the options give, and infers the rest. Fails only if the options name an unknown role or unit.
    pub fn new(table: &NumericTable, options: &ReadOptions) -> Result<Self, Error> {
        let mut layout = Self {
            roles: vec![PatternColumnRole::Ignored; table.headings.len()],
            units: Vec::new(),
            level_kinds: Vec::new(),
            refusal: None,
        };
        if let Some(role_names) = &options.roles {
            let given_roles = parse_option_names(role_names, "roles", &ROLES)?;
            for (role, given_role) in layout.roles.iter_mut().zip(given_roles) {
                *role = given_role.unwrap_or(PatternColumnRole::Ignored);
            }
        } else {
            layout.refusal = infer_roles(table, &mut layout.roles).err();
        }

        let given_units = parse_option_names(options.units.as_deref().unwrap_or_default(), "units", &UNITS)?;
        for column in 0..table.headings.len() {
            layout.push_unit(table, column, given_units.get(column).copied().flatten());
        }
        Ok(layout)
    }

    /// Adds the unit and the kind of levels of the next column. A given unit counts only if it suits the column's role.
    fn push_unit(&mut self, table: &NumericTable, column: usize, given_unit: Option<PatternUnit>) {
        let heading = &table.headings[column];
        let role = self.roles[column];
        let is_angle = role == PatternColumnRole::Angle;
        if let Some(unit) = given_unit.filter(|unit| unit.is_for_angles() == is_angle) {
            self.units.push(unit);
            self.level_kinds.push(unit.level_kind().unwrap_or(LevelKind::Unclear));
            return;
        }

        let named_kind = LevelKind::from_heading_and_titles(heading, &table.titles);
        let inferred_unit =
            if is_angle { Some(infer_angle_unit(heading)) } else { infer_level_unit(table, column, named_kind) };
        if inferred_unit.is_none() && role == PatternColumnRole::Level && self.refusal.is_none() {
            self.refusal = Some(Error::in_file(t!("file-not-in-db", column = display::excerpt(&heading.text))));
        }
        let unit = inferred_unit.unwrap_or(PatternUnit::Db);
        self.units.push(unit);
        self.level_kinds.push(unit.level_kind().unwrap_or(named_kind));
    }
}
