"""ITU Regions (Radio Regulations, Nos. 5.2-5.9)."""

from itertools import pairwise

import numpy as np

from .earth import Array

WHOLLY_REGION_1 = ["RU", "TR", "GE", "AZ", "AM", "KZ", "MN", "UZ", "KG", "TJ", "TM", "UA"]
WHOLLY_REGION_3 = ["IR"]

# Corners as (latitude, longitude) from south to north, joined by great circles.
# Line C's longitudes run on westward past 180; its step along 10 N has no extent in latitude.
LINE_A = [(-90.0, 60.0), (23.4366, 60.0), (40.0, 40.0), (90.0, 40.0)]
LINE_B = [(-90.0, -20.0), (-10.0, -20.0), (40.0, -50.0), (72.0, -10.0), (90.0, -10.0)]
LINE_C = [(-90.0, -120.0), (10.0, -120.0), (10.0, -170.0), (50.0, -195.0), (65.5, -168.983), (90.0, -168.983)]


def longitude_at(line: list[tuple[float, float]], lat: Array) -> Array:
    lats, lons = [], []
    for (lat_1, lon_1), (lat_2, lon_2) in pairwise(line):
        if lon_1 == lon_2 or lat_1 == lat_2:
            lats.append(np.array([lat_1, lat_2]))
            lons.append(np.array([lon_1, lon_2]))
            continue
        lon = np.linspace(lon_1, lon_2, 2000)
        tan_lat = (
            np.tan(np.radians(lat_1)) * np.sin(np.radians(lon_2 - lon))
            + np.tan(np.radians(lat_2)) * np.sin(np.radians(lon - lon_1))
        ) / np.sin(np.radians(lon_2 - lon_1))
        lats.append(np.degrees(np.arctan(tan_lat)))
        lons.append(lon)
    return np.asarray(np.interp(lat, np.concatenate(lats), np.concatenate(lons)))


def regions(lon_lat: Array, labels: Array) -> Array:
    lon, lat = lon_lat.T
    line_a, line_b, line_c = (longitude_at(line, lat) for line in (LINE_A, LINE_B, LINE_C))
    region = np.full(len(lon), 3)
    region[(lon >= line_b) & (lon <= line_a)] = 1
    region[(lon - line_c) % 360 < line_b - line_c] = 2
    region[np.isin(labels, WHOLLY_REGION_1)] = 1
    region[np.isin(labels, WHOLLY_REGION_3)] = 3
    return region
