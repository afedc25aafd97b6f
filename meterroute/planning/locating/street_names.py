"""Finds the map's street for a name as it is billed, in English, Portuguese, Spanish or German."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple


def _short_forms(groups: str) -> dict[str, str]:
    """Each word of a comma-separated group, mapped to the group's first."""
    return {word: group.split()[0] for group in groups.split(",") for word in group.split()}


# Both sides are shortened, never expanded, so it does not matter whether "St" is Street or Saint.
_TYPES = _short_forms("""
    st street str strasse saint sankt, av ave avenue avenida avda avd avn, rd road,
    dr drive doctor doutor doktor, ln lane, blvd boulevard bulevar bd, ct court,
    pl place platz plaza plz pza, sq square, ter terrace terr, hwy highway, pkwy parkway, cres crescent,
    cir circle, cl close calle cll, way wy, gdns gardens, trl trail, rua, tv trav travessa travesia trva,
    al alameda allee alley aly, pc pca praca, est estr estrada, rod rodovia, bc bco beco, lg lgo largo,
    ac acesso, vl vila, psje pje pasaje passagem, po pso paseo, ctra carretera, cra kr carrera,
    cno camino caminho, rda ronda, weg wg, gasse, ring, damm, ufer""")
_TITLES = _short_forms("""
    prof professor profesor, profa professora profesora, dra doutora doctora,
    cel coronel cnel col colonel, gen general gal gral, mal marechal mariscal,
    pres presidente president pdte pte, gov governador gobernador, sen senador, dep deputado,
    ver vereador, cap capitao capitan captain capt, ten tenente teniente tte, maj major, sgt sargento,
    alm almirante, brig brigadeiro, cmte comandante, eng engenheiro ing ingeniero,
    des desembargador desemb, min ministro, pe padre, mons monsenhor, visc visconde, br barao,
    cons conselheiro, com comendador, pref prefeito, bgm burgermeister, pfr pfarrer""")
_WORDS = _short_forms("""
    n north norte, s south sul sur sao san, e east, w west, ne northeast, nw northwest, se southeast,
    sw southwest, sto santo, sta santa, sra senhora senora, nsa nossa ntra nuestra, mt mount, ft fort,
    jr junior, jd jardim, pq parque, gr grosse grosser, kl kleine kleiner""")
_NUMBERS = _short_forms("""
    1 first one um primeiro primero uno, 2 second two dois, 3 third three tres,
    4 fourth four quatro cuatro, 5 fifth five cinco, 6 sixth six seis, 7 seventh seven sete siete,
    8 eighth eight oito ocho, 9 ninth nine nove nueve, 10 tenth dez diez, 11 eleventh onze once,
    12 twelfth doze doce, 13 treze trece, 14 catorze quatorze catorce, 15 quinze quince xv,
    16 dezesseis dieciseis, 17 dezessete diecisiete, 18 dezoito dieciocho, 19 dezenove diecinueve,
    20 vinte veinte, 25 veinticinco, 30 trinta treinta""")
_SHORT = _TYPES | _TITLES | _WORDS | _NUMBERS
_TYPE_CODES, _TITLE_CODES = frozenset(_TYPES.values()), frozenset(_TITLES.values())
_FIRST_LETTERS = {"r": "rua", "c": "cl"}
_PARTICLES = frozenset({"de", "da", "do", "das", "dos", "del", "la", "las", "los", "el", "the", "of"})
_COMPOUND = re.compile(r"(?<=[a-z]{3})(strasse|str|platz|pl|weg|gasse|allee)\b")
_ORDINAL = re.compile(r"(?<=\d)(st|nd|rd|th|o)\b")
_UMLAUT = re.compile(r"(?<=[aou])e")
_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "'": "", "’": "", "´": ""})


def fold(text: str) -> str:
    """Lower-case words without accents or punctuation, one space apart."""
    text = text.casefold().translate(_LETTERS)
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", text))


class _Name(NamedTuple):
    key: str  # the same for all spellings of a name
    types: frozenset[str]  # street, avenue and the like
    words: tuple[str, ...]  # the rest, without titles

    @property
    def core(self) -> str:
        return "".join(self.words)

    @property
    def marks(self) -> tuple[str, ...]:
        """Numbers and single letters, in which a difference is never a slip of the keyboard."""
        return tuple(word for word in self.words if len(word) == 1 or not word.isalpha())


def name_key(name: str) -> str:
    """The same for spellings that differ only in case, accents, spacing and common abbreviations."""
    return _parse(name).key


@lru_cache(maxsize=50_000)
def _parse(name: str) -> _Name:
    written = _COMPOUND.sub(r" \1", _ORDINAL.sub("", fold(name[:200]))).split()
    if len(written) > 1:
        written[0] = _FIRST_LETTERS.get(written[0], written[0])
    short = " ".join(_SHORT.get(word, word) for word in written if word not in _PARTICLES) or " ".join(
        written
    )
    short = re.sub(r"\b([23])0 [ey] ([1-9])\b", r"\1\2", short)  # vinte e quatro
    # "Müller" is also typed "Mueller" and "Muller".
    words = [word if word in _SHORT else _UMLAUT.sub("", word) for word in short.split()]
    rest = tuple(word for word in words if word not in _TYPE_CODES and word not in _TITLE_CODES)
    key = re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))
    return _Name(key, _TYPE_CODES.intersection(words), rest or tuple(words))


class NameIndex:
    """The names on a map."""

    def __init__(self, names: Iterable[str]) -> None:
        self.spelling: dict[str, str] = {}  # of each key, as on the map
        self._by_core: dict[str, list[_Name]] = defaultdict(list)
        self._by_word: dict[str, list[_Name]] = defaultdict(list)
        self._cores_by_marks: dict[tuple[str, ...], list[str]] = defaultdict(list)
        self._found: dict[tuple[_Name, bool], tuple[str, ...]] = {}
        for text in dict.fromkeys(names):
            name = _parse(text)
            if name.key and name.key not in self.spelling:
                self.spelling[name.key] = text
                self._by_core[name.core].append(name)
                self._cores_by_marks[name.marks].append(name.core)
                for word in set(name.words):
                    self._by_word[word].append(name)

    def has(self, text: str) -> bool:
        return name_key(text) in self.spelling

    def find(self, text: str, any_type: bool = False) -> tuple[str, ...]:
        """The keys of the streets that `text` may mean: by its key, else by its core, initials or a slip.

        Oak Street is not Oak Avenue, unless `any_type` says so.
        """
        name = _parse(text)
        if name.key in self.spelling:
            return (name.key,)
        if name.key and (name, any_type) not in self._found:
            self._found[name, any_type] = self._resembling(name, any_type)
        return self._found.get((name, any_type), ())

    def _resembling(self, name: _Name, any_type: bool) -> tuple[str, ...]:
        for search in (self._same_core, self._abbreviated, self._mistyped):
            keys = [
                other.key
                for other in search(name)
                if any_type or name.types <= other.types or other.types <= name.types
            ]
            if keys:
                return tuple(dict.fromkeys(keys))
        return ()

    def _same_core(self, name: _Name) -> list[_Name]:
        return self._by_core.get(name.core, [])

    def _abbreviated(self, name: _Name) -> list[_Name]:
        """Joh.-Seb.-Bach, or a name cut off at the width of a billing system's field."""
        return [
            other
            for word in name.words
            if len(word) >= 4
            for other in self._by_word.get(word, ())
            if len(other.words) == len(name.words)
            and all(
                whole == part or (whole.startswith(part) and part.isalpha())
                for whole, part in zip(other.words, name.words, strict=True)
            )
        ]

    def _mistyped(self, name: _Name) -> list[_Name]:
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        slips = min(2, len(name.core) // 7)
        if not slips:
            return []
        cores = self._cores_by_marks.get(name.marks, [])
        close = process.extract(name.core, cores, scorer=OSA.distance, score_cutoff=slips)
        return [other for core, count, _ in close if count == close[0][1] for other in self._by_core[core]]
