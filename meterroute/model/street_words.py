"""The words of street names in English, Portuguese, Spanish and German, and their short forms."""

import re
import unicodedata


def _short_forms(groups: str) -> dict[str, str]:
    """Each word of a comma-separated group, mapped to the group's first."""
    return {word: group.split()[0] for group in groups.split(",") for word in group.split()}


# Both sides are shortened, never expanded, so it does not matter whether "St" is Street or Saint.
TYPES = _short_forms("""
    st street str strasse saint sankt, av ave avenue avenida avda avd avn avinguda, rd road,
    dr drive doctor doutor doktor, ln lane, blvd boulevard bulevar bd, ct court,
    pl place platz plaza plz pz pza placa, sq square, ter terrace terr, hwy highway, pkwy parkway,
    cres crescent, cir circle, cl close calle cll carrer, way wy, gdns gardens, trl trail, rua,
    tv trav travessa travesia trva,
    al alameda allee alley aly, pc pca praca, est estr estrada, rod rodovia, bc bco beco, lg lgo largo,
    ac acesso, vl vila, psje pje pasaje passagem, po ps pso paseo passeig, ctra carretera, cra kr carrera,
    cno camino caminho, rda ronda, weg wg, gasse, ring, damm, ufer""")
TITLES = _short_forms("""
    prof professor profesor, profa professora profesora, dra doutora doctora,
    cel coronel cnel col colonel, gen general gal gral, mal marechal mariscal,
    pres presidente president pdte pte, gov governador gobernador, sen senador, dep deputado,
    ver vereador, cap capitao capitan captain capt, ten tenente teniente tte, maj major, sgt sargento,
    alm almirante, brig brigadeiro, cmte comandante, eng engenheiro ing ingeniero,
    des desembargador desemb, min ministro, pe padre, mons monsenhor, visc visconde, br barao,
    cons conselheiro, com comendador, pref prefeito, bgm burgermeister, pfr pfarrer""")
WORDS = _short_forms("""
    n north norte, s south sul sur sao san, e east, w west, ne northeast, nw northwest, se southeast,
    sw southwest, sto santo, sta santa, sra senhora senora, nsa nossa ntra nuestra, mt mount, ft fort,
    jr junior, jd jardim, pq parque, gr grosse grosser, kl kleine kleiner, d dom dona""")
NUMBERS = _short_forms("""
    1 first one um primeiro primero uno, 2 second two dois, 3 third three tres,
    4 fourth four quatro cuatro, 5 fifth five cinco, 6 sixth six seis, 7 seventh seven sete siete,
    8 eighth eight oito ocho, 9 ninth nine nove nueve, 10 tenth dez diez, 11 eleventh onze once,
    12 twelfth doze doce, 13 treze trece, 14 catorze quatorze catorce, 15 quinze quince xv,
    16 dezesseis dieciseis, 17 dezessete diecisiete, 18 dezoito dieciocho, 19 dezenove diecinueve,
    20 vinte veinte, 25 veinticinco, 30 trinta treinta""")
SHORT = TYPES | TITLES | WORDS | NUMBERS
PARTICLES = frozenset({"de", "da", "do", "das", "dos", "del", "la", "las", "los", "el", "the", "of"})
COMPASS = frozenset({"n", "s", "e", "w", "ne", "nw", "se", "sw"})
FIRST_LETTERS = {"r": "rua", "c": "cl"}  # types, where they open a name
COMPOUND = re.compile(r"(?<=[a-z]{3})(strasse|str|platz|pl|weg|gasse|allee)\b")
_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "'": "", "’": "", "´": ""})


def fold(text: str) -> str:
    """Lower-case words without accents or punctuation, one space apart."""
    text = text.casefold().translate(_LETTERS)
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", text))


def short_words(name: str) -> list[str]:
    """The name's words, folded and shortened, with "Hauptstraße" as two."""
    words = COMPOUND.sub(r" \1", fold(name[:200])).split()
    return [SHORT.get(word) or FIRST_LETTERS.get(word, word) for word in words]


def names_a_street(text: str) -> bool:
    """Whether it has several words, and one of them is a type of street, as "Avenue" is."""
    words = short_words(text)
    return len(words) > 1 and any(word in TYPES for word in words)
