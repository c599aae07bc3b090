#!/usr/bin/python3
"""Makes the built-in map and the Rhine's centre line from GSHHG. See docs/credits.md."""

import csv
import json
import subprocess
import tempfile
from math import cos, hypot, radians
from pathlib import Path

import networkx
from shapely.geometry import LineString, Point, Polygon, box, mapping
from shapely.ops import linemerge, polygonize, unary_union

HERE = Path(__file__).resolve().parent
BASEMAP = HERE / "../resources/META-INF/resources/map/basemap.json"
CENTRE_LINE = HERE / "../../../../core/src/main/resources/org/rhinewatch/core/river/centre-line.csv"

RHINE = box(2, 47, 10, 54)
EUROPE = box(-12, 42, 32, 62)
WORLD = box(-180, -85, 180, 85)
# Area, GSHHG resolution, tolerance in degrees, least island in km². Detail falls off in small steps,
# so that no edge between two tiers shows.
TIERS = [
    (RHINE, "f", 0.0004, 0.1),
    (box(0, 46, 11.5, 55), "f", 0.002, 2),
    (EUROPE, "i", 0.02, 30),
    (WORLD, "l", 0.15, 2500),
]
# An arm starts at a place of the waterway that it leaves.
FORKS = {"Waal": "Pannerdense Kop", "Nederrijn": "Pannerdense Kop", "IJssel": "IJsselkop"}
# From upstream to the mouth: Rhine above Basel, Neckar, Main, Mosel, Maas.
TRIBUTARIES = [
    ((8.85, 47.66), (7.59, 47.56)),
    ((9.40, 48.71), (8.44, 49.51)),
    ((10.0, 49.73), (8.29, 50.00)),
    ((6.10, 48.78), (7.60, 50.36)),
    ((4.94, 49.70), (4.85, 51.71)),
]


def gmt(module, area, resolution, *options, given=None):
    west, south, east, north = area.bounds
    command = ["gmt", module, f"-R{west}/{east}/{south}/{north}", f"-D{resolution}", *options]
    with tempfile.TemporaryDirectory() as scratch:
        return subprocess.run(command, input=given, cwd=scratch, capture_output=True, text=True, check=True).stdout


def lines(area, resolution, *options):
    found = []
    for segment in gmt("coast", area, resolution, "-M", *options).split(">")[1:]:
        points = [tuple(round(float(n), 6) for n in row.split()) for row in segment.splitlines()[1:]]
        if len(set(points)) > 1:
            found.append(LineString(points))
    return found


def faces(area, resolution, level, keep, least_km2):
    """GMT gives shores as lines only, so they are closed into faces, and GMT is asked which to keep."""
    least = f"-A{least_km2}"
    # Shrinking the frame a little makes every shore that reaches it cross it.
    frame = area.buffer(-1e-5, join_style=2).exterior
    closed = list(polygonize(unary_union([frame, *lines(area, resolution, f"-W{level}/", least)])))
    inside = [max(parts(face.buffer(-0.02 * face.area / face.length)) or [face], key=lambda part: part.area)
              .representative_point() for face in closed]
    rows = "".join(f"{point.x} {point.y} {index}\n" for index, point in enumerate(inside))
    kept = gmt("select", area, resolution, f"-N{keep}", least, given=rows)
    return [closed[int(row.split()[2])] for row in kept.splitlines()]


def parts(shape):
    return [part for part in getattr(shape, "geoms", [shape]) if not part.is_empty]


def land():
    pieces, done = [], Polygon()
    for area, resolution, tolerance, least_km2 in TIERS:
        # Simplified first and cut afterwards, and overlapping by a hair: so the union has no seam.
        around = area.buffer(0.5, join_style=2).intersection(WORLD)
        whole = unary_union(faces(around, resolution, 1, "s/k/k/k/k", least_km2)).simplify(tolerance).buffer(0)
        pieces.append(whole.intersection(area).difference(done.buffer(-1e-4)))
        done = area
    return [without_slivers(part) for part in parts(unary_union(pieces))]


def without_slivers(polygon):
    return Polygon(polygon.exterior, [ring for ring in polygon.interiors if Polygon(ring).area > 0.01])


def distance_km(a, b):
    return 111.2 * hypot((a[0] - b[0]) * cos(radians(a[1])), a[1] - b[1])


def network(rivers):
    graph = networkx.Graph()
    for river in rivers:
        for a, b in zip(river.coords, river.coords[1:]):
            graph.add_edge(a, b, weight=distance_km(a, b))
    # GSHHG leaves small gaps at junctions; they are bridged, at a price that keeps routes on the lines.
    for end in [node for node, degree in graph.degree if degree == 1]:
        for node in [node for node in graph if abs(node[1] - end[1]) < 0.01]:
            if 0 < distance_km(end, node) < 1 and not graph.has_edge(end, node):
                graph.add_edge(end, node, weight=5 * distance_km(end, node))
    return graph


def route(graph, start, end):
    ends = [min(graph, key=lambda node: distance_km(node, point)) for point in (start, end)]
    return networkx.shortest_path(graph, *ends, weight="weight")


def centre_line(graph, places):
    """Rows of waterway, kilometre and position; between two places, kilometres are spread by length."""
    rows = []
    for waterway in dict.fromkeys(place["waterway"] for place in places):
        stops = [place for place in places if place["name"] == FORKS.get(waterway)]
        stops += [place for place in places if place["waterway"] == waterway]
        for upper, lower in zip(stops, stops[1:]):
            reach = list(LineString(route(graph, upper["at"], lower["at"])).simplify(0.0002).coords)
            along = [0]
            for a, b in zip(reach, reach[1:]):
                along.append(along[-1] + distance_km(a, b))
            scale = (lower["km"] - upper["km"]) / along[-1]
            points = [(waterway, upper["km"] + km * scale, *point) for km, point in zip(along, reach)]
            rows += points if upper is stops[0] else points[1:]
    return rows


def rounded(coordinates):
    if not isinstance(coordinates[0], (int, float)):
        return [rounded(inner) for inner in coordinates]
    return [round(n, 4 if RHINE.intersects(Point(coordinates)) else 3) for n in coordinates]


def feature(kind, shape, **properties):
    geometry = mapping(shape)
    geometry["coordinates"] = rounded(geometry["coordinates"])
    return {"type": "Feature", "properties": {"kind": kind, **properties}, "geometry": geometry}


def joined(pieces, tolerance):
    return [line.simplify(tolerance) for line in parts(linemerge(unary_union(pieces)))]


def main():
    with open(HERE / "places.csv", encoding="utf-8") as table:
        places = [{**row, "km": float(row["km"]), "at": (float(row["lon"]), float(row["lat"]))}
                  for row in csv.DictReader(table)]
    rivers = lines(RHINE, "f", "-I1", "-I2", "-I3", "-I4")
    graph = network(rivers)
    rows = centre_line(graph, places)
    CENTRE_LINE.write_text("waterway,km,lon,lat\n" + "".join("%s,%.3f,%.5f,%.5f\n" % row for row in rows))

    major = [LineString([row[2:] for row in rows if row[0] == name]) for name in dict.fromkeys(r[0] for r in rows)]
    major += [LineString(route(graph, *ends)).simplify(0.0004) for ends in TRIBUTARIES]
    minor = unary_union(rivers + lines(RHINE, "f", "-I8", "-I9")).difference(unary_union(major).buffer(0.001))
    lakes = [lake.simplify(0.0004) for lake in faces(RHINE, "f", 2, "s/s/k/s/k", 0.5)]
    # Long thin "lakes" are the world's great rivers, which are too fine for this scale.
    lakes += [lake.simplify(0.06) for lake in faces(WORLD, "l", 2, "s/s/k/s/k", 3000) if lake.area > 0.03 * lake.length]
    borders = joined(lines(RHINE, "f", "-N1"), 0.001)
    borders += joined([line.difference(RHINE) for line in lines(EUROPE, "i", "-N1")], 0.02)

    features = [feature("land", shape) for shape in land()]
    features += [feature("lake", shape) for shape in lakes]
    features += [feature("border", shape) for shape in borders]
    features += [feature("river", shape, major=False) for shape in joined(parts(minor), 0.001)]
    features += [feature("river", shape, major=True) for shape in major]
    features += [feature("place", Point(place["at"]), name=place["name"], waterway=place["waterway"], km=place["km"])
                 for place in places]
    collection = {"type": "FeatureCollection", "features": features}
    BASEMAP.write_text(json.dumps(collection, separators=(",", ":"), ensure_ascii=False) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
