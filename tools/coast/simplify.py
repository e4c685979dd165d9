"""Thins one territory's shoreline, keeping in detail only what can be nearest to a ship at sea."""

import numpy as np
from scipy.spatial import Delaunay

from .earth import Array, lengths, ranges, tangent_frame, to_vectors

OFFSHORE_KM = 10.0
EXPOSED_TOLERANCE_KM = 0.1
SHELTERED_TOLERANCE_KM = 2.0


def exposed(vectors: Array) -> Array:
    """Whether an empty circle of radius OFFSHORE_KM touches each vertex."""
    distinct, inverse = np.unique(vectors, axis=0, return_inverse=True)
    if len(distinct) < 50:
        return np.ones(len(vectors), dtype=bool)
    # A stereographic projection keeps circles, so its Delaunay triangles are the sphere's.
    local = (distinct / lengths(distinct)[:, None]) @ tangent_frame(distinct.mean(axis=0)).T
    mesh = Delaunay(local[:, :2] / (1 + local[:, 2:]))
    a, b, c = (distinct[mesh.simplices[:, corner]] for corner in range(3))
    sides = lengths(b - a) * lengths(c - b) * lengths(a - c)
    wide = sides >= 2 * OFFSHORE_KM * lengths(np.cross(b - a, c - a))
    touched = np.zeros(len(distinct), dtype=bool)
    touched[mesh.simplices[wide]] = True
    touched[mesh.convex_hull] = True
    # Qhull leaves out a vertex too close to another to place; it shares that one's fate.
    touched[mesh.coplanar[:, 0]] = touched[mesh.coplanar[:, 2]]
    return np.asarray(touched[inverse.ravel()])


def douglas_peucker(vectors: Array, tolerance_km: Array, first: Array, last: Array) -> Array:
    """Which vertices to keep, for all the lines first..=last at once."""
    keep = np.zeros(len(vectors), dtype=bool)
    keep[first] = keep[last] = True
    while (unfinished := last - first > 1).any():
        first, last = first[unfinished], last[unfinished]
        counts = last - first - 1
        inner = ranges(first + 1, counts)
        span = np.repeat(np.arange(len(first)), counts)
        chord = (vectors[last] - vectors[first])[span]
        offset = vectors[inner] - vectors[first][span]
        along = np.einsum("ij,ij->i", offset, chord) / np.maximum(lengths(chord) ** 2, 1e-12)
        excess = lengths(offset - chord * np.clip(along, 0, 1)[:, None]) / tolerance_km[inner]
        worst = np.maximum.reduceat(excess, np.cumsum(counts) - counts)
        at_worst = np.flatnonzero(excess == worst[span])
        split = inner[at_worst[np.unique(span[at_worst], return_index=True)[1]]][worst > 1]
        keep[split] = True
        first, last = np.append(first[worst > 1], split), np.append(split, last[worst > 1])
    return keep


def simplify(lon_lat: Array, line: Array) -> list[Array]:
    vectors = to_vectors(lon_lat)
    seaward = exposed(vectors)
    first = np.flatnonzero(np.diff(line, prepend=-1))
    last = np.append(first[1:], len(line)) - 1
    across_km = lengths(np.maximum.reduceat(vectors, first) - np.minimum.reduceat(vectors, first))
    wanted = np.logical_or.reduceat(seaward, first) | (across_km >= OFFSHORE_KM)
    first, last = first[wanted], last[wanted]
    tolerance_km = np.where(seaward, EXPOSED_TOLERANCE_KM, SHELTERED_TOLERANCE_KM)
    keep = douglas_peucker(vectors, tolerance_km, first, last)
    lines = [lon_lat[start : end + 1][keep[start : end + 1]] for start, end in zip(first, last, strict=True)]
    # A ring that collapses to a stroke or a point stays as that: it may be the only rock for 300 km.
    return [kept[:-1] if 1 < len(kept) <= 3 and (kept[0] == kept[-1]).all() else kept for kept in lines]
