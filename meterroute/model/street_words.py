"""The words of street names in the main European languages, and their short forms."""

import re
import unicodedata


def _short_forms(groups: str) -> dict[str, str]:
    """Each word of a comma-separated group, mapped to the group's first."""
    return {word: group.split()[0] for group in groups.split(",") for word in group.split()}


# Both sides are shortened, never expanded, so it does not matter whether "St" is Street or Saint.
TYPES = _short_forms("""
    st street str strasse straat saint sankt, av ave avenue avenida avda avd avn avinguda, rd road,
    dr drive doctor doutor doktor, ln lane, blvd boulevard bulevar bd boul bld blv, ct court crt,
    pl place platz plaza plz pz pza placa piazza pzza plac plein, sq square, ter terrace terr tce,
    hwy highway, pkwy parkway pky, cres crescent, cir circle, cl close calle cll carrer, way wy,
    gdns gardens, trl trail, rua rue, tv trav travessa travesia trva,
    al alameda allee alley aly aleja aleje, pc pca praca, est estr estrada, rod rodovia, bc bco beco,
    lg lgo largo, ac acesso, vl vila, psje pje pasaje passagem, po ps pso paseo passeig, ctra carretera,
    cra kr carrera, cno camino caminho, rda ronda, weg wg, gasse, ring, damm, ufer, laan, pde parade,
    cct circuit, grv grove, tpke turnpike, expy expressway, fwy freeway, esp esplanade, ch chemin chem,
    imp impasse, quai, rte route, via, vle viale, cso corso, vic vicolo, strada, ul ulica ulice,
    nam namesti, utca, cad cadde caddesi cd, sk sok sokak sokagi, jl jln jalan, ул улица вул вулиця,
    просп проспект пр, пер переулок, пл площадь, бул бульвар""")
# The types that may follow the name. All others stand before it.
TRAILING_TYPES = frozenset(
    """st av rd dr ln blvd ct pl sq ter hwy pkwy cres cir cl way gdns trl al weg gasse ring damm ufer laan
    pde cct grv tpke expy fwy esp utca cad sk""".split()  # noqa: SIM905
)
TITLES = _short_forms("""
    prof professor profesor, profa professora profesora, dra doutora doctora,
    cel coronel cnel col colonel, gen general gal gral, mal marechal mariscal,
    pres presidente president pdte pte, gov governador gobernador, sen senador, dep deputado,
    ver vereador vereadora, mun municipal, cap capitao capitan captain capt, ten tenente teniente tte,
    maj major, sgt sargento, alm almirante, brig brigadeiro, cmte comandante,
    eng engenheiro ing ingeniero, des desembargador desemb, min ministro, pe padre, mons monsenhor,
    visc visconde, br barao, cons conselheiro, com comendador, pref prefeito, bgm burgermeister,
    pfr pfarrer""")
WORDS = _short_forms("""
    n north norte, s south sul sur sao san, e east, w west, ne northeast, nw northwest, se southeast,
    sw southwest, sto santo, sta santa, sra senhora senora, nsa nossa ntra nuestra, mt mount, ft fort,
    jr junior, ext extension, jd jardim, pq parque, gr grosse grosser, kl kleine kleiner, d dom dona""")
NUMBERS = _short_forms("""
    1 first one um primeiro primeira primero primer primera uno premier primo,
    2 second two dois segundo segunda deux secondo,
    3 third three tres terceiro terceira tercero tercera trois terzo,
    4 fourth four quatro cuatro quarto quarta cuarto cuarta quatre quattro,
    5 fifth five cinco quinto quinta cinq cinque, 6 sixth six seis sexto sexta,
    7 seventh seven sete siete setimo setima septimo septima,
    8 eighth eight oito ocho oitavo oitava octavo huit, 9 ninth nine nove nueve nono nona noveno novena,
    10 tenth ten dez diez decimo decima dix, 11 eleventh eleven onze once,
    12 twelfth twelve doze doce douze, 13 thirteenth thirteen treze trece treize,
    14 fourteenth fourteen catorze quatorze catorce, 15 fifteenth fifteen quinze quince,
    16 sixteenth sixteen dezesseis dezasseis dieciseis,
    17 seventeenth seventeen dezessete dezassete diecisiete, 18 eighteenth eighteen dezoito dieciocho,
    19 nineteenth nineteen dezenove dezanove diecinueve,
    20 twentieth twenty vinte veinte vigesimo vingt venti, 21 veintiuno, 22 veintidos, 23 veintitres,
    24 veinticuatro ventiquattro, 25 veinticinco venticinque, 26 veintiseis, 27 veintisiete,
    28 veintiocho, 29 veintinueve, 30 thirtieth thirty trinta treinta trente,
    40 fortieth forty quarenta cuarenta, 50 fiftieth fifty cinquenta cincuenta,
    60 sixtieth sixty sessenta sesenta, 70 seventieth seventy setenta,
    80 eightieth eighty oitenta ochenta, 90 ninetieth ninety noventa,
    100 hundredth hundred cem cento cien ciento""")
SHORT = TYPES | TITLES | WORDS | NUMBERS
PARTICLES = frozenset("de da do das dos del la las los el the of du le les di della dei degli".split())  # noqa: SIM905
COMPASS = frozenset({"n", "s", "e", "w", "ne", "nw", "se", "sw"})
FIRST_LETTERS = {"r": "rua", "c": "cl", "v": "via"}  # types, where they open a name
COMPOUND = re.compile(r"(?<=[a-z]{3})(strasse|straat|str|platz|plein|pl|weg|gasse|allee|laan)\b")
_LETTERS = str.maketrans(
    {"ø": "o", "ı": "i", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "'": "", "’": "", "´": ""}
)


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
