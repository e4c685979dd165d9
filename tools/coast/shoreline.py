"""The OpenStreetMap shoreline as one array of vertices."""

from dataclasses import dataclass

import numpy as np
import shapely
from roaring_landmask import LandmaskProvider, Shapes

from .earth import Array, lengths, ranges, to_vectors

LONGEST_EDGE_KM = 1.0


@dataclass
class Shoreline:
    lon_lat: Array
    line: Array
    """For each vertex, the number of the unbroken line that it belongs to."""


def read_land() -> Array:
    return np.asarray(shapely.get_parts(shapely.from_wkb(bytes(Shapes.wkb(LandmaskProvider.Osm)))))


def outline(land: Array) -> Shoreline:
    lon_lat, ring = shapely.get_coordinates(shapely.get_rings(land), return_index=True)
    # The source cuts its polygons along 180 degrees and to the South Pole. Those edges are no coast.
    on_cut = (np.abs(lon_lat[:, 0]) > 179.99999) | (lon_lat[:, 1] < -85.9)
    joined = (ring[1:] == ring[:-1]) & ~(on_cut[1:] & on_cut[:-1])
    used = np.append(joined, False) | np.insert(joined, 0, False)
    line = np.insert(np.cumsum(~joined), 0, 0)
    return densify(Shoreline(lon_lat[used], line[used]))


def densify(shore: Shoreline) -> Shoreline:
    joined = np.append(np.diff(shore.line) == 0, False)
    edge_km = np.append(lengths(np.diff(to_vectors(shore.lon_lat), axis=0)), 0)
    parts = np.where(joined, np.maximum(1, np.ceil(edge_km / LONGEST_EDGE_KM)), 1).astype(int)
    source = np.repeat(np.arange(len(parts)), parts)
    fraction = ranges(np.zeros_like(parts), parts) / parts[source]
    step = np.diff(shore.lon_lat, axis=0, append=shore.lon_lat[-1:])
    return Shoreline(shore.lon_lat[source] + step[source] * fraction[:, None], shore.line[source])
