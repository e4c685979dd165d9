"""Filled land by country, for the map and the inland test. Never used for distances."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from .earth import Array
from .labels import UNLABELLED, Labeller, paint, polygons

WITHOUT_NUMBER = {"Somaliland": "SO", "Kosovo": "XK", "N. Cyprus": "CY", "Indian Ocean Ter.": "AU"}
LONGEST_EDGE_DEG = 0.5
ESTUARY_TOLERANCE_DEG = 0.02


def ring_area(lon_lat: Array) -> Any:
    """The area inside a ring that may cross 180 degrees or circle the South Pole."""
    ring = np.column_stack([np.unwrap(lon_lat[:, 0], period=360), lon_lat[:, 1]])
    if abs(ring[0, 0] - ring[-1, 0]) > 180:
        ring = np.vstack([ring, [[ring[-1, 0], -90], [ring[0, 0], -90]]])
    turns = [shapely.make_valid(shapely.Polygon(ring + [turn, 0]), method="structure") for turn in (-360, 0, 360)]
    return shapely.union_all(shapely.intersection(turns, shapely.box(-180, -90, 180, 90)))


def countries(packages: Path, labeller: Labeller) -> Iterator[tuple[str, Any]]:
    atlas = json.loads((packages / "world-atlas/countries-50m.json").read_text(encoding="utf-8"))
    scale, translate = atlas["transform"]["scale"], atlas["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + translate for arc in atlas["arcs"]]
    by_number = {territory.numeric_code: code for code, territory in labeller.territories.items()}
    for country in atlas["objects"]["countries"]["geometries"]:
        code = by_number.get(country.get("id")) or WITHOUT_NUMBER.get(country["properties"]["name"], UNLABELLED)
        for rings in country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]:
            areas = [ring_area(np.vstack([arcs[i] if i >= 0 else arcs[~i][::-1] for i in ring])) for ring in rings]
            areas.sort(key=lambda area: -area.area)
            yield from ((code, part) for part in polygons(areas[0].difference(shapely.union_all(areas[1:]))))


def estuaries(osm_land: Array, atlas_land: list[Any], labeller: Labeller) -> Iterator[tuple[str, Any]]:
    """Water behind the OpenStreetMap shoreline that the atlas draws as sea. It would pass for open sea."""
    large = shapely.simplify(osm_land[shapely.area(osm_land) > 0.05], ESTUARY_TOLERANCE_DEG, preserve_topology=False)
    missing = shapely.union_all(shapely.make_valid(large, method="structure")).difference(shapely.union_all(atlas_land))
    cores = polygons(missing.buffer(-ESTUARY_TOLERANCE_DEG))
    patches = [
        patch
        for core in cores
        for patch in polygons(core.buffer(1.5 * ESTUARY_TOLERANCE_DEG).simplify(ESTUARY_TOLERANCE_DEG / 2))
        if not core.buffer(-ESTUARY_TOLERANCE_DEG / 2).is_empty
    ]
    labels = paint(shapely.get_coordinates(shapely.point_on_surface(patches)), labeller.borders)
    yield from zip(map(str, labels), patches, strict=True)


def filled_land(packages: Path, labeller: Labeller, osm_land: Array) -> list[tuple[str, list[Array]]]:
    """Each polygon's label and rings: the outer one anticlockwise, then its holes."""
    areas = list(countries(packages, labeller))
    areas += estuaries(osm_land, [area for _, area in areas], labeller)
    shaped = [(code, shapely.orient_polygons(area.segmentize(LONGEST_EDGE_DEG))) for code, area in areas]
    return [(code, [shapely.get_coordinates(ring) for ring in shapely.get_rings(area)]) for code, area in shaped]
