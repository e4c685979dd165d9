"""WGS84 positions as 3-D vectors in km, in which 180 degrees and the poles are nothing special."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

EQUATORIAL_RADIUS_KM = 6378.137
FLATTENING = 1 / 298.257223563
ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING)


def to_vectors(lon_lat: Array) -> Array:
    lon, lat = np.radians(lon_lat[:, 0]), np.radians(lon_lat[:, 1])
    normal = EQUATORIAL_RADIUS_KM / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    across = normal * np.cos(lat)
    height = normal * (1 - ECCENTRICITY_SQUARED) * np.sin(lat)
    return np.column_stack([across * np.cos(lon), across * np.sin(lon), height])


def to_lon_lat(vectors: Array) -> Array:
    x, y, z = vectors.T
    lat = np.arctan2(z, (1 - ECCENTRICITY_SQUARED) * np.hypot(x, y))
    return np.degrees(np.column_stack([np.arctan2(y, x), lat]))


def lengths(vectors: Array) -> Array:
    return np.asarray(np.sqrt(np.einsum("ij,ij->i", vectors, vectors)))


def tangent_frame(vector: Array) -> Array:
    """Rows: east, north, up."""
    up = vector / np.linalg.norm(vector)
    east = np.cross([0.0, 0.0, 1.0], up)
    east /= np.linalg.norm(east)
    return np.array([east, np.cross(up, east), up])


def in_box(lon_lat: Array, box: tuple[float, float, float, float]) -> Array:
    """The box is west, south, east, north."""
    west, south, east, north = box
    lon, lat = lon_lat.T
    return np.asarray((lon >= west) & (lon <= east) & (lat >= south) & (lat <= north))


def ranges(starts: Array, counts: Array) -> Array:
    """The integers start..start+count of every pair, end to end."""
    offsets = np.cumsum(counts) - counts
    return np.asarray(np.repeat(starts - offsets, counts) + np.arange(counts.sum()))
