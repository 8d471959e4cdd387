"""The names of columns that we know, without regard to case, accents and punctuation."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product

from edgecolor.formats.text.names import by_key

# Names for the two ends, best first. A noun may be added to both: source_id, FromNodeId, node1.
_CLEAR = "source/target source/destination source/dest src/dst src/dest src/tgt src/trg from/to"
_CLEAR += " origin/destination origin/dest"
_DOUBTFUL = "u/v tail/head start/end parent/child sender/receiver control/target left/right"
_DOUBTFUL += " home/away 1/2 a/b i/j"  # these could as well be vertices
_NOUNS = "node|vertex|endpoint|name|label|airport|station|city|qubit|protein|gene|user|team|player"

# Words for what meets, and for what is said about a meeting, in the commonest languages of tables.
_PARTIES = """home away host guest visitor visiting opponent partner white black winner loser who
    whom person teacher class student pupil tutor mentor mentee instructor worker employee machine
    job check heim gast heimteam gastteam heimmannschaft gastmannschaft auswarts mannschaft spieler
    gegner weiss schwarz lehrer lehrkraft klasse schuler von nach quelle ziel knoten domicile
    exterieur visiteur visiteurs equipe joueur adversaire blancs noirs professeur enseignant classe
    eleve cible depart arrivee de vers local visitante equipo jugador rival blancas negras profesor
    clase alumno origen destino desde hasta casa fora mandante jogador professor turma aluno origem
    para squadra trasferta ospite ospiti giocatore docente insegnante origine destinazione da thuis
    uit speler docent leraar klas van naar hemma borta hemmalag bortalag hjemme borte ude koti
    vieras gospodarz gospodarze gosc goscie druzyna nauczyciel klasa domaci hoste ev sahibi
    deplasman хозяева гости команда игрок учитель класс откуда куда 主队 客队 教师 班级 起点 终点
    ホーム アウェイ アウェー 先生 クラス 홈 원정"""
_DETAILS = """no nr num number index row edge unnamed match game round week day date time season
    year league division stage venue site place location court field pitch table board room
    referee note notes comment score result goals points weight count value type kind
    color colour slot distance cost length km hours lessons games runde spiel spieltag woche tag
    datum zeit uhrzeit liga ort spielort platz halle raum ergebnis gewicht anzahl
    stunden farbe tour ronde journee semaine jour heure lieu stade terrain salle matiere
    poids heures couleur ronda jornada partido semana dia fecha hora lugar sede estadio campo
    cancha aula resultado peso horas rodada jogo data sala giornata turno luogo
    stadio ore colore veld locatie uren omgang runda kolejka тур дата место 日期 日付"""
_NUMBERED = re.compile(r"(\D{3,})(?:1\n\1[2]|(?<=[ _])A\n\1B)")
_ROW_NUMBERS = re.compile("|id|no|nr|index|row|edge|edgeid|unnamed0")
_NEVER_ENDS = re.compile("weight|count|value|type|color|distance|cost|length|date|label")
_COLOR = re.compile("(?:edge)?colou?rs?(?:id|index)?")


def _words(cell: str) -> list[str]:
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", cell))
    return re.findall(r"[^\W\d_]+|\d+", re.sub("(?<=[a-z])(?=[A-Z])", " ", plain).casefold())


def _normal(cell: str) -> str:
    return "".join(_words(cell))


_PARTY_WORDS, _DETAIL_WORDS = {*_words(_PARTIES), *_NOUNS.split("|")}, set(_words(_DETAILS))


def role(name: str) -> int:
    """1 if the name is known for an end of an edge, -1 if for another column, and otherwise 0."""
    words = {word for word in _words(name) if word[1:] and not word.isdigit()} - {"id"}
    if not words:
        return -(_normal(name) == "id")
    if not words - _PARTY_WORDS <= _DETAIL_WORDS:
        return 0
    return 1 if words <= _PARTY_WORDS else -1


def are_numbered(names: Sequence[str]) -> bool:
    """Whether they are like `Pemain 1` and `Pemain 2`, in any language."""
    return _NUMBERED.fullmatch("\n".join(names)) is not None


def numbers_rows(name: str) -> bool:
    return _ROW_NUMBERS.fullmatch(_normal(name)) is not None


def is_never_an_end(name: str) -> bool:
    return _NEVER_ENDS.fullmatch(_normal(name)) is not None


def named_ends(cells: Sequence[str], *, doubtful: bool) -> tuple[int, int] | None:
    """The columns whose names say that they are the two ends of an edge."""
    names = [_normal(cell) for cell in cells]
    stems = [re.sub("id$|^id|^v(?=[12])", "", re.sub(_NOUNS, "", name)) for name in names]
    spellings = [by_key((n, at) for at, n in enumerate(each)) for each in (cells, names, stems)]

    def found(pairs: str) -> Iterator[tuple[int, int]]:
        for pair, column in product(pairs.split(), spellings):
            u, v = pair.split("/")
            if u in column and v in column and (u not in ("1", "a", "i") or names[column[u]] != u):
                yield column[u], column[v]

    clear = next(found(_CLEAR), None)
    # In `node1,node2,start,end` the later pair is of times.
    return clear if clear or not doubtful else min(found(_DOUBTFUL), key=min, default=None)


def named_color(cells: Sequence[str]) -> int | None:
    columns = by_key((cell, at) for at, cell in enumerate(cells) if _COLOR.fullmatch(_normal(cell)))
    return columns.get("color", min(columns.values(), default=None))
