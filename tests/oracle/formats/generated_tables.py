"""Tables of pairs whose true edges are known, as people might keep them."""

import csv
import io
import random
from dataclasses import dataclass
from itertools import combinations, pairwise, product

FIRST_NAMES = """Ann Bob Cy Dee Eve Finn Gus Hal Ida Jo Kim Lou May Ned Oda Pia Quin Raj Sue Tom Uma
    Vic Wim Xi Yan Zoë"""
PEOPLE = FIRST_NAMES.split()
PLACES = """Köln;New York;São Paulo;Rome;PSV;Mainz 05;St. Ives;Oslo;Le Mans;Lyon;AZ;Bern;Graz;Porto;
    Den Haag;Łódź;Cork;Split;Turku;Aix-en-Provence;Gent;Bari;Linz;Brno;1860 München;York"""
NAMES = [
    PEOPLE,
    [name.lower() for name in PEOPLE],
    [f"{a} {b}son" for a, b in zip(PEOPLE, reversed(PEOPLE), strict=True)],
    [place.strip() for place in PLACES.split(";")],
    [*"ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
    [f"Team {letter}" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
    [f"Player {n}" for n in range(1, 27)],
    [f"q{n}" for n in range(26)],
    [f"{year}{stream}" for year, stream in product(range(5, 14), "abc")],
    ["".join(letters) for letters in product("BLS", "AOU", "NRX")],
    ["".join(parts) for parts in product(["Ка", "Ми", "Со"], ["ли", "ра", "но"], "вйн")],
    [str(n) for n in range(1, 27)],
    [str(n) for n in range(101, 127)],
]
# In each language: names for the ends, then for a number, a date, a place and a weight. The
# product knows some of these words and languages, and not others.
HEADERS = [
    "source/target from/to node1/node2 u/v src/dst; id date site weight",
    "Home/Away White/Black Team_A/Team_B Player_1/Player_2; Round Date Venue Score",
    "teacher/class mentor/mentee driver/route Challenger/Defender; week when building minutes",
    "Heim/Gast Lehrer/Klasse Spieler_1/Spieler_2 Fahrer/Strecke; Runde Datum Ort Tore",
    "Domicile/Extérieur Équipe_A/Équipe_B Receveur/Invité; Journée Date Lieu Buts",
    "Local/Visitante Origen/Destino Médico/Paciente; Jornada Fecha Sede Goles",
    "Хозяева/Гости Первый/Второй; Тур Дата Стадион Счёт",
    "Hazai/Vendég Első/Második; Forduló Dátum Helyszín Pont",
    "Tuan_rumah/Tamu Pemain_1/Pemain_2; Babak Tanggal Tempat Skor",
]
VENUES = [["North", "South", "East"], ["Court 1", "Court 2", "Court 3"], ["hall", "gym", "park"]]
DATES = ["2025-09-{:02}", "{}.9.2025", "Sep {}", "9/{}/25"]


@dataclass(frozen=True)
class Generated:
    text: str
    edges: list[tuple[str, str]]


def pairs_of(rng):
    pool, other = rng.sample(NAMES, 2)
    names = rng.sample(pool, rng.randint(6, 20))
    if rng.random() < 0.3:
        names.sort(key=pool.index)
    shape = rng.choice(["one round", "tree", "groups", "two sides", "any"])
    if shape == "one round":
        return list(zip(names[::2], names[1::2], strict=False))
    if shape == "tree":
        return [(rng.choice(names[:at]), names[at]) for at in range(1, len(names))]
    if shape == "groups":
        cuts = [0, rng.randint(2, 4), *range(6, len(names), 4), len(names)]
        groups = (names[start:end] for start, end in pairwise(cuts))
        return [pair for group in groups for pair in combinations(group, 2)]
    right = [name for name in rng.sample(other, 8) if name not in names[:5]]
    every = list(product(names[:5], right) if shape == "two sides" else combinations(names, 2))
    return rng.sample(every, rng.randint(3, 12))


def generate(seed):
    rng = random.Random(seed)
    edges = pairs_of(rng)
    ends, details = rng.choice(HEADERS).split("; ")
    u, v = rng.choice(ends.split()).replace("_", " ").split("/")
    rows, per_round = range(len(edges)), rng.randint(1, 4)
    date, venues = rng.choice(DATES), rng.choice(VENUES)
    cells = [
        [str(1 + at // per_round) for at in rows],
        [date.format(1 + at // per_round) for at in rows],
        [rng.choice(venues) for _ in rows],
        [str(rng.randint(1, 9) * scale) for scale in [rng.choice([1, 1, 0.25])] for _ in rows],
    ]
    number, day, venue, weight = zip(details.split(), cells, strict=True)
    before = rng.choice([[]] * 7 + [[number], [number], [day], [number, day], [venue]])
    after = [c for c in (day, venue, weight) if c not in before and rng.random() < 0.25]
    left, right = zip(*edges, strict=True)
    names, columns = zip(*before, (u, left), (v, right), *after, strict=True)
    text = io.StringIO()
    table = [names] * (rng.random() < 0.6) + list(zip(*columns, strict=True))
    csv.writer(text, delimiter=rng.choice(",,;\t")).writerows(table)
    return Generated(text.getvalue(), edges)
