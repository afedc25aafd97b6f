"""What a meter list's headers mean, in English, Portuguese, Spanish and German."""

import re
import unicodedata
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache

_NUMBER = r"(?:no|nr|nbr|n|nu|num|nro|number|numero|nummer)"
_KEY = r"(?:id|code|cod|codigo|cd|ref|key|guid|nguid|uuid)"
_NO = rf"(?:{_NUMBER}|id|code|cod|codigo|ref|serial|serie|seriennummer)"
_METER = (
    r"(?:(?:water|gas|wasser|strom)?(?:meter|mtr|za?e?hler)|medidor|hidrometro|contador|device|gera?e?te?)"
)
_ACCOUNT = (
    r"(?:account|acct|customer|premises?|servicepoint|installation|matricula|instalacao|ligacao|uc|"
    r"unidadeconsumidora|cliente|conta|cuenta|suministro|contrato|abonado|kunden?|anlagen?|verbrauchsstellen?)"
)
_STREET = (
    r"(?:street|road|thoroughfare|logradouro|logr|seglogr|arruamento|rua|calle|vialidad|via|strasse|str|"
    r"voie|ulice)"
)
_ADDRESS = r"(?:address|addr|endereco|morada|direccion|domicilio|adresse|anschrift)"
_AXIS = (
    r"(?:coord(?:inates?|enadas?)?|koord(?:inaten?)?|gps|geo|pos|point|utm|gk|wgs\d*|etrs\d*|"
    r"dd|deg|degrees|decimal|m)"
)
_READ = r"(?:read|reading|service|leitura|lectura|ablese|ablesung|lese|meter)"
_TIME = r"(?:time|duration|tempo|tiempo|duracao|duracion|zeit|dauer)"
_SECONDS = r"(?:s|secs?|seconds?|seg|segs|segundos?|sek|sekunden?)"
_MINUTES = r"(?:mins?|minutes?|minutos?|minuten)"
_HOURS = r"(?:h|hrs?|hours|horas|stunden|std)"
_UNIT = rf"(?:{_SECONDS}|{_MINUTES})"
_HEDGE = r"(?:avg|average|mean|est|estimated|allowed|vorgabe|medio|estimado|per|por|pro)"
_HOUSE_SUFFIX = (
    rf"(?:house|hse|haus|h|(?:st|street|add|{_ADDRESS})(?={_NUMBER}|frac))?{_NUMBER}?n?"
    r"(?:zusatz|suffix|suf|sfx|sufixo|letter|letra|buchstabe|frac|fraction|modificador)|rep"
)
# Whose address a column holds: that of the premises with the meter, or of whoever gets the bill.
_PREMISES = (
    r"(?:service|svc|serv|site|situs|property|premises?|prem|meter|supply|installation|physical|location|"
    r"(?:verbrauchs|liefer|abnahme|mess)stellen?|vs|liefer|(?:anschluss)?objekt|anlagen?|anschluss|za?e?hler|"
    r"instalacao|imovel|ligacao|uc|medidor|(?:punto)?suministro|servicio|predio|local|finca|toma)"
)
_PAYER = (
    r"(?:customer|cust|owner|landlord|mail(?:ing)?|bill(?:ing|to)?|postal|"
    r"kunden?|gp|rechnungs?|eigentu?e?mer|post|versand|"
    r"cliente|cobranca|correspond(?:encia)?|entrega|propr?ietario|titular|facturacion|envio|fiscal)"
)
_DATABASE_PREFIX = r"dsc|desc|ds|nom|nm|txt|tx|qtd|qt|vl|vlr"

# A header is matched whole, without spaces, particles or what it has in brackets. Earlier patterns win.
_PATTERNS = {
    "id": (
        rf"{_NO}*{_METER}{_NO}+|{_NO}+{_METER}",
        _METER,
        rf"id|gernr|sernr|identifier|identificador|(?:serial|badge){_NO}?|seriennummer|{_NO}serie|seriemed|mpan|mprn|cups",
        rf"{_NO}?{_ACCOUNT}{_NO}|{_NO}{_ACCOUNT}|matricula|instalacao|ligacao|uc|unidadeconsumidora|account",
        rf"code|codigo|cod|ref|reference|(?:{_ADDRESS}|add|site){_KEY}|{_KEY}(?:unico)?{_ADDRESS}|uprn",
    ),
    "street": (rf"(?:name|nome|nombre|addr)?{_STREET}n?(?:name|nm)?|st(?:name|nm)",),
    "house_number": (
        rf"(?:addr)?(?:house|hse|haus|st|{_STREET}|building|door|civic|add|{_ADDRESS}){_NUMBER}1?"
        rf"|hnr|hsnr|hno|house|housename(?:or)?{_NUMBER}|paon|porta|cislo(?:popisne|domovni)"
        rf"|{_NUMBER}(?:casa|porta|policia|imovel|predial|ext|exterior|puerta|portal|{_STREET}|{_ADDRESS})",
        r"number|numero|nummer|num|nro|no|nr|n|altura|portal",
    ),
    "address": (
        rf"(?:street|full)?{_ADDRESS}(?:line)?(?:1|completo|completa)?"
        rf"|{_STREET}(?:and|e|y|und|u)?(?:house|haus)?{_NO}",
        # These may as well hold "cellar" or a code, so the cells must confirm them.
        rf"{_PREMISES}|{_PREMISES}?(?:location|loc|local|localizacao|ubicacion|standort|lage)",
    ),
    "x": (
        rf"{_METER}?{_AXIS}*(?:longitude?|long|lon|lng|(?:geografische)?lae?nge(?:ngrad)?){_AXIS}*",
        rf"{_AXIS}*(?:x|eastings?|east|rechtswert|ostwert|ost|este|leste){_AXIS}*|{_AXIS}+e",
        r".*longitud.*",
    ),
    "y": (
        rf"{_METER}?{_AXIS}*(?:latitude?|lat|(?:geografische)?breite(?:ngrad)?){_AXIS}*",
        rf"{_AXIS}*(?:y|northings?|north|hochwert|nordwert|nord|norte){_AXIS}*|{_AXIS}+n",
        r".*latitud.*",
    ),
    "position": (
        r"(?:gps)?(?:coordinates?|coords?|coordenadas|koordinaten)(?:gps)?|gps|wkt|geom|geometry"
        r"|lat(?:itude?)?(?:lon|lng|long|longitude?)|(?:lon|lng|long|longitude?)lat(?:itude?)?|xy",
    ),
    "read_time": (
        rf"{_HEDGE}?(?:{_READ}{_TIME}|{_TIME}{_HEDGE}?{_READ}|{_TIME}{_HEDGE}?|{_READ})(?:{_UNIT}|{_HOURS})"
        rf"|{_UNIT}{_HEDGE}?{_READ}",
        rf"{_HEDGE}?(?:{_READ}{_TIME}|{_TIME}{_HEDGE}?{_READ})(?:{_HEDGE}{_READ})?(?:m?mss)?",
        rf"(?!s$){_UNIT}|{_HEDGE}?{_TIME}(?:{_HEDGE}{_READ}?)?",
        rf".*(?:seconds|segundos|sekunden|minutes|minutos|minuten).*|.*{_TIME}.*(?:min|secs?|seg|sek)",
    ),
}
_DOUBTFUL = {("address", 1)}
PLACE_FIELDS = ("street", "house_number", "address")
_PARTICLES = {"de", "do", "da", "del", "la", "der", "des", "of", "the", "in", "em", "en", "to"}


@lru_cache(maxsize=4096)
def meanings(header: str) -> dict[str, int]:
    """The fields of `MeterColumns` that the header may name, each with its rank: 0 is the surest."""
    if len(header) > 80:
        return {}
    forms = header_forms(header)
    unowned = unowned_forms(header)
    found = {}
    for field, patterns in _PATTERNS.items():
        for rank, pattern in enumerate(patterns):
            # "Customer number" is no house number, as "Customer house number" is.
            tried = forms | unowned if field in PLACE_FIELDS and rank == 0 else forms
            if any(re.fullmatch(pattern, form) for form in tried):
                found[field] = rank
                break
    return found


class Whose(IntEnum):
    """Whose address a column holds, from the most wanted to the least."""

    PREMISES = 0
    UNSAID = 1
    PAYER = 2


def whose(header: str) -> Whose:
    plain = "".join(header_words(header[:80]))
    for owner, pattern in ((Whose.PAYER, _PAYER), (Whose.PREMISES, _PREMISES)):
        rest = re.sub(rf"^{pattern}|{pattern}$", "", plain)
        # "Post direction" is a part of a street's name, and no postal address.
        if rest != plain and not re.fullmatch("dir|direction|directional|type?|code|comm", rest):
            return owner
    return Whose.UNSAID


def is_house_suffix(header: str) -> bool:
    """Whether the column holds what follows a house number, as the "a" of 12a and the "1/2" of 12 1/2."""
    return any(re.fullmatch(_HOUSE_SUFFIX, form) for form in unowned_forms(header[:80]))


def is_house_prefix(header: str) -> bool:
    """Whether the column holds the "N" of N88, or the "39-" of 39-80."""
    return bool(
        re.fullmatch(
            rf"(?:house|st|street|add|{_ADDRESS}){_NUMBER}pre(?:fix)?", "".join(header_words(header[:80]))
        )
    )


def is_second_house_number(header: str) -> bool:
    """Whether the column holds the 56 of the Czech and Slovak 1234/56."""
    return bool(re.fullmatch("cisloorientacn[ie]|orientacn[ie]cislo", "".join(header_words(header[:80]))))


def header_score(cells: Sequence[str]) -> int:
    """How many different fields the row would name, were it the header."""
    return len({field for cell in cells if cell for field, _ in meanings(cell).items() - _DOUBTFUL})


def stated_time_unit(header: str) -> str | None:
    words = header_words(re.sub(r"(?i)h+:m+(?::s+)?", "", header))  # a format, and no unit
    for unit, pattern in (("minutes", _MINUTES), ("seconds", _SECONDS), ("hours", _HOURS)):
        joined = rf"(?:{_READ}|{_TIME})*{pattern}"
        if any(re.fullmatch(joined, word) for word in words):
            return unit
    return None


def unowned_forms(header: str) -> set[str]:
    """The header's forms without the word that says whose address it is, as "Service" does."""
    forms, owners = header_forms(header), (_PREMISES, _PAYER)
    kept = "".join(word for word in header_words(header) if not re.fullmatch("|".join(owners), word))
    return {kept} | {re.sub(rf"^{owner}|{owner}$", "", form) for form in forms for owner in owners}


def header_forms(header: str) -> set[str]:
    """The header as one word: whole, without what it has in brackets, and without a database's prefix."""
    words = header_words(header)
    forms = {"".join(words), "".join(header_words(re.sub(r"[(\[].*", "", header)))}
    return forms | {"".join(words[1:])} if words and re.fullmatch(_DATABASE_PREFIX, words[0]) else forms


def header_words(header: str) -> list[str]:
    decomposed = unicodedata.normalize("NFKD", header.replace("#", " no ").casefold())
    plain = "".join(c for c in decomposed if not unicodedata.combining(c))
    return [word for word in re.findall(r"[^\W_]+", plain) if word not in _PARTICLES]
