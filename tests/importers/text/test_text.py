import pytest

from meterroute.errors import InputError
from meterroute.importers.text.files import decode, encoding_notices, read_bytes

GERMAN = "Zähler;Straße\n1;Mühlweg\n2;Äußere Hauptstraße"
PORTUGUESE = "Medidor;Endereço\n1;Praça São João, nº 4\n2;RUA JOSÉ DO PATROCÍNIO"
RUSSIAN = "id;street\n1;улица Ленина\n2;Садовый проспект"
SIMPLIFIED = "表号,地址\n1,中山北路12号\n2,人民大道200号A栋"
TRADITIONAL = "錶號,地址\n1,忠孝東路四段12號\n2,中華路二段5巷3弄"
JAPANESE = "id,住所\n1,桜木町1丁目2-3\n2,みなとみらい大通り"
KOREAN = "id,주소\n1,세종대로 110\n2,테헤란로 25길 7"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (GERMAN, e)
            for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be")
        ),
        *((text, e) for text in (GERMAN, PORTUGUESE) for e in ("cp1252", "cp850", "mac_roman")),
        *((RUSSIAN, e) for e in ("cp1251", "cp866", "koi8_r", "utf-16-le")),
        ("id,street\n1,Hauptstraße", "cp1252"),
        ("id,street\n1,Hauptstraße", "cp850"),
        ("id,street\n1,Hauptstraße", "mac_roman"),
        ("São Paulo, © the utility", "cp1252"),
        ("id,calle\n1,Calle Peñalara 2ºB", "cp1252"),
        ("id,street\n1,St John’s Road – rear", "cp1252"),
        ("id;ulica\n1;Świętokrzyska\n2;Łąkowa", "cp1250"),
        (SIMPLIFIED, "gbk"),
        (TRADITIONAL, "big5"),
        (JAPANESE, "shift_jis"),
        (JAPANESE, "euc_jp"),
        (KOREAN, "euc_kr"),
        ("id,street\n1,长安街", "gbk"),
        ("id,street\n1,明治通り", "cp932"),
        ("id,street\n1,종로", "cp949"),
        ("id,street\n1,仁愛路", "cp950"),
        ("id,lat,lon,notes\n1,31.2,121.4,小心有狗\n2,31.3,121.5,钥匙在门卫", "gbk"),
        ("id,street\n1,ЛЕНИНА\n2,МИРА", "cp1251"),
        ("id,street\n1,SÃO JOÃO\n2,CONCEIÇÃO\n3,ESTAÇÕES", "cp1252"),
        ("id;gatvė\n1;Žirmūnų\n2;Ąžuolų gatvė", "cp1257"),
        ("id,street\n1,רחוב הרצל\n2,שדרות רוטשילד", "cp1255"),
        ("id,street\n1,شارع الملك فهد\n2,طريق المطار", "cp1256"),
        ("id,street\n1,ถนนสุขุมวิท\n2,ซอยทองหล่อ", "cp874"),
        ("id,street\n1,Οδός Ερμού\n2,Λεωφόρος Αθηνών", "cp1253"),
        ("id,street\n1,İstiklal Caddesi\n2,Bağdat Sokağı", "cp1254"),
    ],
)
def test_the_encoding_is_recognised(text, encoding):
    assert decode(text.encode(encoding))[0] == text


def test_line_ends_and_accents_take_one_form():
    assert decode("a\r\nb\rSa\u0303o\n\x1a".encode())[0] == "a\nb\nSão\n"


def test_a_windows_row_added_to_a_utf8_file_spoils_neither():
    assert decode(GERMAN.encode() + "\n3;Südring".encode("cp1252"))[0] == GERMAN + "\n3;Südring"


def test_a_given_encoding_is_obeyed_and_an_unknown_one_refused():
    assert decode(b"\xe4", "cp1251")[0] == "д"
    with pytest.raises(InputError, match="no encoding klingon"):
        decode(b"a", "klingon")


def test_a_file_past_the_limit_is_refused(tmp_path):
    (tmp_path / "big.csv").write_bytes(bytes(1_000_001))
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_bytes(tmp_path / "big.csv", 1_000_000)


def test_a_guess_of_an_unusual_code_page_is_told():
    assert "read as cp949" in encoding_notices(*decode(KOREAN.encode("cp949")), guessed=True)[0]
    assert not encoding_notices(*decode(KOREAN.encode("cp949"), "cp949"), guessed=False)
    assert not encoding_notices(*decode(GERMAN.encode("cp1252")), guessed=True)
