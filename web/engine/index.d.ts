/** Loads the wasm and the coast data that lie beside this module. Later calls give the same engine. */
export function load(options?: {
  /** Of titles, messages and names. The translations are model-made and not reviewed; English prevails. */
  lang?: "en" | "fr" | "es" | "ru" | "zh" | "ar";
}): Promise<Esv>;

/** Each function throws an {@link InputError} on bad input. The engine stays usable. */
export interface Esv {
  assess(scenario: Scenario): Assessment;
  /** A table of angles and levels, as text or in a workbook, or a GRASP .cut file, up to 20 MB. */
  readPattern(bytes: Uint8Array | ArrayBuffer, options?: ReadOptions): PatternFile;
  /** A log, a route or a table of positions, up to 200 MB unpacked. The own ship comes first. */
  readTracks(bytes: Uint8Array | ArrayBuffer, options?: ReadOptions): TrackFile;
  /** The scenario's position is ignored. */
  assessVoyage(scenario: Scenario, track: Track): Voyage;
  /**
   * The nearest place where every finding that depends on the position passes, on each of the scenario's beams if it
   * has any. It throws unless the `band` finding passes.
   */
  nearestClear(scenario: Scenario): ClearWater;
  /** As `assessVoyage`, with the best of the scenario's `beams` on each stretch. */
  planVoyage(scenario: Scenario, track: Track): Voyage & { beams: string[] };
  /** Each time that a track is within the minimum distance of the State's concerned shoreline, whatever is agreed. */
  visits(scenario: Scenario, state: Code, tracks: Track[]): Visit[];
  /**
   * Every place where a finding that depends on the position does not pass, and none that is over 3 km clear. Land is
   * inside. It throws unless the `band` finding passes.
   */
  zone(scenario: Scenario, options?: ZoneOptions & { format?: "geojson" }): Zone;
  zone(scenario: Scenario, options: ZoneOptions & { format: "kml" }): string;
}

export interface Visit {
  /** Its index among the tracks. */
  track: number;
  start: TrackPoint;
  end: TrackPoint;
  closest_km: number;
  /** The ids of the track's doubts, and `dates` if its dates are doubtful. */
  doubts: string[];
}

/** They only add findings, each with the id given here. */
export interface Conditions {
  name?: string;
  reference?: string;
  state?: Code;
  /** `condition_diameter` */
  min_diameter_m?: number;
  /** `condition_tracking` */
  max_tracking_error_deg?: number;
  /** `condition_elevation` */
  min_elevation_deg?: number;
  /** `condition_eirp`, of all carriers together */
  max_on_axis_eirp_dbw?: number;
  /** `condition_horizon_eirp` */
  max_horizon_eirp_dbw?: number;
  /** `condition_horizon_density` */
  max_horizon_density?: Density;
  /** `condition_mask` */
  off_axis?: Table;
  /** `condition_distance`: the agreement of `state` is needed this near its coast, at any frequency. */
  min_distance_km?: number;
  /** `condition_zones`. Each is a circle or an area. One to coordinate is conditional until its id is answered yes. */
  zones?: {
    id: string;
    name?: string;
    effect: "coordinate" | "forbidden";
    centre?: LatLon;
    radius_km?: number;
    area?: Pair[][][];
    frequencies_mhz?: Pair[];
  }[];
  /** `condition_declarations` */
  declarations?: { id: string; text: string }[];
}

export interface ZoneOptions {
  /** West, south, east and north. It crosses 180° if east is less than west. The world by default. */
  bbox?: [number, number, number, number];
  /** With both, only that corridor either side of the track. */
  track?: Track;
  corridor_km?: number;
  /** The zone grows until it needs no more. At least 20. */
  max_vertices?: number;
  /** Gives where the station may transmit instead. */
  complement?: boolean;
  /** The index of one of the scenario's `beams`. Without it, the zone is safe for every beam. */
  beam?: number;
  /** Puts all that lies outside the box or the corridor into a do-not-transmit zone too. */
  restrict_outside?: boolean;
}

/** GeoJSON, cut at 180°. */
export interface Zone extends ZoneProperties {
  type: "FeatureCollection";
  /** The same as `extent`, or the world if `restrict_outside` has added to the zone. */
  bbox: [number, number, number, number];
  vertices: number;
  /** What `max_vertices` has cost. */
  sea_lost_km2: number;
  engine: EngineInfo;
  features: {
    type: "Feature";
    geometry: { type: "Polygon"; coordinates: Pair[][] };
    properties: ZoneProperties & { states: Code[] };
  }[];
}

/** These stand on the collection and on each of its features. */
export interface ZoneProperties {
  name: string;
  kind: "do-not-transmit" | "transmit-allowed";
  /** The properties below, in sentences. */
  description: string;
  frequencies_mhz: Pair[];
  edition: Edition;
  date: string;
  /** West, south, east and north of what was assessed. */
  extent: [number, number, number, number];
  corridor_km?: number;
  /** ISO 8601: the latest start and the earliest end of the agreements that the zone relies on. */
  valid_from?: string;
  valid_until?: string;
  /** The names of the beams that it is for. */
  beams?: string[];
  /** The findings that pass nowhere. They do not shape the zone, but the station may not transmit until they pass. */
  unmet_findings?: { id: string; outcome: Outcome }[];
}

export interface ClearWater extends LatLon {
  /** Zero if the ship is there already. */
  distance_km: number;
  /** From the ship, clockwise from true north. */
  bearing_deg: number;
  /** The straight way there does, so it is no course to steer. */
  crosses_land: boolean;
  /** The verdict there. It is not compliant if a finding that no move can mend does not pass, or if a fix is in doubt. */
  verdict: Verdict;
  engine: EngineInfo;
}

export interface InputError extends Error {
  problems: Problem[];
  /** For a table that was refused: how far it was understood. Say what its columns are, and read it again. */
  table?: TableReading;
}

export type DateOrder = "day_first" | "month_first" | "year_first";

/** Corrections to a reading, under the reading's own names. What is left out is inferred. */
export interface ReadOptions {
  sheet?: string;
  heading_rows?: number;
  roles?: string[];
  /** An empty one is inferred. */
  units?: string[];
  date_order?: DateOrder;
  /** For times that name no zone. */
  utc_offset_hours?: number;
  /** For a file that does not say what its legs are. */
  legs?: "great_circle" | "rhumb";
  /** For a table that writes O with its longitudes. */
  letter_o?: "west" | "east";
}

export interface TableReading {
  /** Of a workbook. */
  sheets: string[];
  sheet?: string;
  /** How many rows that are not blank stand above the data. */
  heading_rows: number;
  /** These three have an item for each column. docs/files.md lists the roles and units. */
  headings: string[];
  roles: string[];
  units: string[];
  /** The first few. */
  rows: string[][];
}

export interface PatternFile {
  cuts: { name: string; points: Pair[] }[];
  warnings: string[];
  reading: {
    format: string;
    /** What the file says that its levels are. */
    levels: "gain" | "relative" | "power" | "unclear" | "nothing";
    /** Each reference bandwidth that it names for them. */
    per_khz: number[];
    left_out: string[];
    table?: TableReading;
  };
}

export interface TrackFile {
  tracks: (Track & { name: string; doubts: Doubt[] })[];
  warnings: string[];
  reading: {
    format: string;
    ships: number;
    fixes: number;
    /** Of the first track. */
    first: TrackPoint;
    last: TrackPoint;
    earliest?: string;
    latest?: string;
    /** If any date depends on it. */
    date_order?: DateOrder;
    /** If any time names no zone. */
    utc_offset_hours?: number;
    /** What the letter O was read as, if any longitude has it. */
    letter_o?: "west" | "east";
    left_out: string[];
    table?: TableReading;
  };
}

export interface Problem {
  /** A path such as `antenna.diameter_m`, or `file`. */
  field: string;
  message: string;
}

/** An ISO 3166-1 alpha-2 code. In results, `XX` is unlabelled land and `AQ` is Antarctica. */
export type Code = string;
export type Pair = [number, number];
export type Region = 1 | 2 | 3;
export type Edition = 2024 | 2020 | 2016 | 2012;
export type Verdict = "compliant" | "conditional" | "incomplete" | "non_compliant";
export type Outcome = "pass" | "fail" | "conditional" | "not_assessed" | "note";

export interface LatLon {
  lat_deg: number;
  lon_deg: number;
}

export interface Density {
  dbw: number;
  per_khz: number;
}

export interface Table {
  per_khz: number;
  /** Degrees off the axis, and dBW in the reference bandwidth. */
  points?: Pair[];
}

/** What is left out is not assessed. An unknown key is an error. */
export interface Scenario {
  version: 1;
  rules?: { edition?: Edition; use_5_457a?: boolean };
  antenna?: {
    diameter_m?: number;
    /** The peak. */
    tracking_error_deg?: number;
    /** Where no peak is known. It can fail, but cannot pass. */
    tracking_error_rms_deg?: number;
    small_antenna_authorized?: boolean;
  };
  /** With a band and no frequency, the whole band is assessed. */
  carrier?: Carrier & { band?: "c" | "ku" };
  /** Sent at the same time. With a computed emission only; the line loss holds for these too. */
  other_carriers?: (Carrier & { power_dbw?: number })[];
  /** Alternatives, for `planVoyage`. Each replaces the carrier, the power and the pointing. */
  beams?: (Carrier & { name?: string; satellite_lon_deg?: number; power_dbw?: number; area?: Pair[][][] })[];
  /** What a voyage should keep beyond the rules. A plan prefers a beam that does. It changes no outcome. */
  plan?: { min_margin_db?: number; min_elevation_deg?: number };
  emission?: DeclaredEmission | ComputedEmission;
  coordination_mask?: Table;
  position?: Partial<LatLon> & {
    official_distances?: { state: Code; distance_km: number; region?: Region }[];
    fixed_point?: boolean;
    /** For coordinates from a receiver. Near a limit, a coarse or old fix is the doubt `position_fix`. */
    fix?: { accuracy_m: number; age_s: number; time?: string };
  };
  /** ISO 8601. Dated agreements are compared with it. A date that is not today in UTC is among the assumptions. */
  date?: string;
  agreements?: Agreement[];
  /** Each line is a list of [longitude, latitude]. */
  official_lines?: { state: Code; name?: string; lines: Pair[][] }[];
  declarations?: {
    identification?: boolean;
    automatic_shutoff?: boolean;
    shutoff_not_bypassable?: boolean;
    performance_verifiable?: boolean;
    shutoff_on_request?: boolean;
    point_of_contact?: boolean;
  };
  /** For the report only. */
  station?: {
    vessel?: string;
    reference?: string;
    licence_holder?: string;
    contact?: string;
    licensing_administration?: string;
  };
  /** A route as typed into the page, one waypoint to a line. The engine ignores it. */
  waypoints?: string;
  /** The file that takes the place of `waypoints` on the page. The engine ignores it. */
  track_file?: {
    name: string;
    id?: string;
    options?: ReadOptions;
    /** The file, zlib-compressed, in URL-safe base64. */
    content?: string;
  };
  /** The paths of the values that a worked example left. Once it is edited, they raise the doubt `example`. */
  example?: { fields?: string[]; edited?: boolean };
  /** Raised by whatever made the scenario. */
  doubts?: Doubt[];
  /**
   * The doubts that the user has checked and accepts. `${id}:${evidence}` accepts one doubt for the input that raised
   * it. A bare id accepts every doubt of its kind.
   */
  accepted_doubts?: string[];
  /** Which verdict the page shows; that of the position by default. The engine ignores it. */
  view?: "position" | "voyage" | "watch";
  /** What the page's coast watch looks at. The engine ignores it. */
  watch?: { state?: Code; band?: "c" | "ku" };
  conditions?: Conditions;
  /** The answers to its declarations and zones, by id. */
  conditions_met?: Record<string, boolean>;
}

/** Give a bandwidth, over which the spectrum is taken as flat, or a symbol rate with its roll-off. */
export interface Carrier {
  frequency_mhz?: number;
  bandwidth_khz?: number;
  symbol_rate_ksps?: number;
  roll_off?: number;
}

/** Input that may well be wrong. While it is open, what rests on it is not assessed. */
export interface Doubt {
  id: string;
  message: string;
  /** The path of the input to correct. */
  field?: string;
  /** A fingerprint of the input that raised it. Every doubt of an assessment or a voyage has one. */
  evidence?: string;
}

/** What an assessment and a voyage share. */
export interface Judgement {
  verdict: Verdict;
  /** What to do, in one line. */
  action: string;
  summary: string;
  /** What the verdict takes on trust. The summary ends with these. */
  assumptions: string[];
  /** Those that are still open. */
  doubts: Doubt[];
  accepted_doubts: Doubt[];
  engine: EngineInfo;
}

/** The code and the data that made a result. */
export interface EngineInfo {
  /** The version of this package, such as "0.2.0". */
  version: string;
  /** The checksum of the coast data, as eight hexadecimal digits. */
  coast: string;
}

export interface DeclaredEmission {
  kind: "declared";
  horizon_eirp_dbw?: number;
  horizon_density?: Density;
  off_axis?: Table;
}

/** Give one of `power_dbw`, `input_density` and `on_axis_eirp_dbw`. */
export interface ComputedEmission {
  kind: "computed";
  /** At the antenna flange, or before `line_loss_db`. */
  power_dbw?: number;
  line_loss_db?: number;
  input_density?: Density;
  on_axis_eirp_dbw?: number;
  pattern?: ReferencePattern | MeasuredPattern;
  /** One of the two. */
  pointing?: { satellite_lon_deg?: number; elevation_deg?: number };
}

export interface ReferencePattern {
  kind: "reference";
  name?: "S.465-6" | "S.580-6" | "FCC-25.209";
  peak_gain_dbi?: number;
}

export interface MeasuredPattern {
  kind: "measured";
  cuts?: { name?: string; points: Pair[]; plane?: "gso" | "perpendicular"; ignored?: boolean }[];
  /** `dbi` by default. `relative` needs `peak_gain_dbi`; `eirp_density` needs `per_khz`, and no power. */
  levels?: "dbi" | "relative" | "eirp_density";
  peak_gain_dbi?: number;
  per_khz?: number;
}

export interface Agreement {
  state: Code;
  reference?: string;
  contact?: string;
  frequencies_mhz?: Pair[];
  /** ISO 8601. A day counts whole, in UTC. */
  valid_from?: string;
  valid_until?: string;
  /** The coordinates of a GeoJSON MultiPolygon. */
  area?: Pair[][][];
  closest_approach_km?: number;
  max_horizon_eirp_dbw?: number;
  max_horizon_density?: Density;
}

export interface Finding {
  id: string;
  title: string;
  clause: string;
  outcome: Outcome;
  value?: number;
  limit?: number;
  /** Below zero, the limit is exceeded. */
  margin?: number;
  unit?: string;
  message: string;
  remedy?: string;
  working?: string[];
  /** The path of the input that bears most on it. */
  field?: string;
}

export interface CoastDistance {
  state: Code;
  territory: Code;
  name: string;
  /** Under 10 km, a distance to the shoreline can be too long by kilometres. */
  distance_km: number;
  region: Region;
  concerned: boolean;
  reason: string;
  basis: "shoreline" | "reef" | "official";
  standing: "within" | "too_close_to_call" | "beyond" | "replaced";
  /** The name of the land, if more than one State claims it. */
  disputed?: string;
  nearest?: LatLon;
}

export interface Assessment extends Judgement {
  edition: Edition;
  /** Worst first. */
  findings: Finding[];
  coasts: CoastDistance[];
  agreements_needed: Code[];
  check_chart: Code[];
  free_sub_bands_mhz: Pair[];
  /** For an off-axis breach: the bandwidth in which the same power meets the masks. */
  spread_bandwidth_khz?: number;

  // For computed emissions, where the input proves them.
  elevation_deg?: number;
  azimuth_deg?: number;
  on_axis_eirp_dbw?: number;
  /** At the same point as `power_dbw`. */
  max_power_dbw?: number;
  max_input_density?: Density;
  max_on_axis_eirp_dbw?: number;
  headroom_db?: number;
  /** The name of the scenario's conditions. */
  conditions?: string;
  /** The id of the finding that fails first as the power rises. */
  binding_limit?: string;
  min_elevation_deg?: number;
  /** A 1.2 m antenna at the same on-axis e.i.r.p.: indicative for note 1, and no SF.1650 study. */
  reference_dish?: {
    diameter_m: number;
    pattern: string;
    horizon_eirp_dbw: number;
    horizon_density: Density;
    /** How much higher the small antenna is toward the horizon. It is the same at every power. */
    excess_db: number;
  };
}

export interface TrackPoint extends LatLon {
  /** ISO 8601. */
  time?: string;
  /** When the ship leaves again, if it stays here. */
  until?: string;
  /** How the ship reaches this point; `great_circle` by default. */
  leg?: "great_circle" | "rhumb";
  name?: string;
}

export interface Track {
  name?: string;
  points: TrackPoint[];
  /** The times were unreadable, or day and month could be either way round, so no dated agreement is relied on. */
  dates_doubtful?: boolean;
  /** They go with the track into a voyage. */
  doubts?: Doubt[];
  /** Its source does not say what its legs are, so a voyage is in doubt if the two kinds come out differently. */
  legs_unstated?: boolean;
  /** Any impossible jump is among its doubts already. Otherwise a voyage looks for them. */
  jumps_checked?: boolean;
  /** Its fixes are rounded to this step, so a voyage is in doubt if half a step could make it worse. */
  rounded_to_deg?: number;
  /** The first fix of another track that may be of the same ship. A voyage is in doubt if the leg to it is worse. */
  may_go_on_to?: TrackPoint;
}

export interface Stretch {
  from_km: number;
  to_km: number;
  start: TrackPoint;
  end: TrackPoint;
  verdict: Verdict;
  agreements_needed: Code[];
  check_chart: Code[];
  agreements_used: Code[];
  /** The ids of the findings that do not pass, worst first. */
  reasons: string[];
  over_land: boolean;
  /** In a plan, the index of its beam; null where the ship must stay silent. */
  beam: number | null;
  max_power_dbw?: number;
  /** The least margin along it to any limit on the levels. */
  margin_db?: number;
  min_elevation_deg?: number;
  /** The margin or the elevation is under the minimum in the scenario's `plan`. */
  below_minimum?: true;
  /** A position well inside the stretch. */
  sample: LatLon;
}

export interface Voyage extends Judgement {
  /** The highest power that breaks no limit anywhere along the track, where the input proves one. */
  max_power_dbw?: number;
  length_km: number;
  stretches: Stretch[];
  administrations: {
    state: Code;
    name: string;
    distance_km: number;
    hours?: number;
    check_chart_km: number;
    /** How much of the track this one agreement would make compliant. */
    frees_km: number;
    free_sub_bands_mhz: Pair[];
  }[];
  warnings: string[];
}
