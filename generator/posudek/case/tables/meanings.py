"""The columns that have a fixed meaning, and the usual headers that each answers to."""

from dataclasses import dataclass
from functools import lru_cache

from posudek.case.messages import marked, tr
from posudek.case.tables.headers import Header
from posudek.case.text import fold


@dataclass(frozen=True)
class Meaning:
    """`headers` come in order of preference, without a unit.

    `per_size` and `periodic` say what a header's unit must be, where that tells two columns apart.
    Such a unit also admits the headers of `whole`, as `Cena [Kč/m²]` is a unit price.
    """

    holds: str
    headers: str
    per_size: bool | None = None
    periodic: bool | None = None
    whole: str | None = None


MEANINGS = {
    "id": Meaning(
        marked("the rows' names"), "č.|číslo|poř. č.|pořadové číslo|p. č.|označení|vzorek"
    ),
    "name": Meaning(marked("the rows' names"), "název|jméno|varianta|nabídka"),
    "price": Meaning(
        marked("the prices"),
        "cena|kupní cena|sjednaná cena|realizovaná cena|prodejní cena|nabídková cena|"
        "celková cena|cena celkem|cena nemovitosti|cena bytu|cena pozemku",
        per_size=False,
    ),
    "rent": Meaning(
        marked("the rents"),
        "nájemné|nájem|čisté nájemné|sjednané nájemné|smluvní nájemné|nabídkové nájemné|pachtovné",
        per_size=False,
    ),
    "unit_price": Meaning(marked("the prices per m²"), "jednotková cena", whole="price"),
    "unit_rent": Meaning(
        marked("the rents per m²"), "jednotkové nájemné|jednotkový nájem", whole="rent"
    ),
    "asking_price": Meaning(
        marked("the asking prices"), "nabídková cena|požadovaná cena", per_size=False
    ),
    "area": Meaning(
        marked("the areas"),
        "plocha|výměra|užitná plocha|podlahová plocha|započitatelná plocha|obytná plocha|"
        "pronajímatelná plocha|celková plocha|plocha bytu|rozloha|usable area|floor area",
    ),
    "date": Meaning(
        marked("the date of each price"),
        "datum|datum prodeje|datum transakce|datum obchodu|datum smlouvy|datum kupní smlouvy|"
        "datum uzavření smlouvy|datum realizace|datum nabídky|datum inzerátu|datum vkladu|"
        "datum podání|datum zápisu|prodáno|ze dne|období|čtvrtletí|rok prodeje",
    ),
    "index": Meaning(
        marked("the price index"), "cenový index|index cen|hodnota indexu|bazický index"
    ),
    "latitude": Meaning(
        marked("the places"),
        "zeměpisná šířka|zem. šířka|z. šířka|gps šířka|lat|gps lat|gps n|gps latitude",
    ),
    "longitude": Meaning(
        marked("the places"),
        "zeměpisná délka|zem. délka|z. délka|gps délka|lon|lng|long|"
        "gps lon|gps lng|gps e|gps longitude",
    ),
    "coordinates": Meaning(
        marked("the places"),
        "souřadnice|gps|gps souřadnice|souřadnice gps|poloha gps|s-jtsk|wgs84|wgs 84",
    ),
    "jtsk_x": Meaning(
        marked("the places"),
        "s-jtsk x|x s-jtsk|x (s-jtsk)|sjtsk x|x jtsk|souřadnice x|x|x [m]|x (m)",
    ),
    "jtsk_y": Meaning(
        marked("the places"),
        "s-jtsk y|y s-jtsk|y (s-jtsk)|sjtsk y|y jtsk|souřadnice y|y|y [m]|y (m)",
    ),
    "price_kind": Meaning(marked("which prices were agreed"), "druh ceny|typ ceny"),
    "source": Meaning(marked("the sources"), "zdroj|pramen|zdroj ceny|zdroj dat|odkaz|url"),
    "address": Meaning(marked("the addresses"), "adresa|adresa nemovitosti"),
    "deed": Meaning(
        marked("the numbers of the deeds"),
        "číslo řízení|č. řízení|řízení|číslo vkladu|č. vkladu|listina",
    ),
    "description": Meaning(marked("the descriptions"), "popis|popis nemovitosti"),
    "photograph": Meaning(marked("the photographs' files"), "fotografie|foto|fotka|obrázek"),
    "includes_commission": Meaning(
        marked("which prices include a commission"),
        "včetně provize|vč. provize|s provizí|provize v ceně",
    ),
    "weight": Meaning(marked("the weights of the weighted average"), "váha|váhy"),
    "comparable": Meaning(
        marked("the comparable that each adjustment is for"),
        "srovnávaná nemovitost|srovnatelná nemovitost|porovnávaná nemovitost|srovnávací vzorek|"
        "vzorek|nemovitost|č.|číslo|označení",
    ),
    "factor": Meaning(
        marked("what each adjustment is for"), "znak|faktor|kritérium|hledisko|vlastnost"
    ),
    "coefficient": Meaning(marked("the coefficients"), "koeficient|koef.|koeficient úpravy"),
    "percent": Meaning(marked("the adjustments in per cent"), "procento|procenta"),
    "amount": Meaning(marked("the amounts"), "částka|výše úvěru|výše hypotéky|úvěr|jistina"),
    "subject_state": Meaning(
        marked("the subject's state"), "oceňovaná nemovitost|oceňovaná|stav oceňované"
    ),
    "comparable_state": Meaning(
        marked("the comparable's state"), "stav srovnávané|stav vzorku|srovnávaná"
    ),
    "reason": Meaning(marked("the reasons"), "zdůvodnění|odůvodnění|důvod"),
    "unit": Meaning(
        marked("the names of the let units"),
        "jednotka|prostor|byt|číslo jednotky|č. jednotky|číslo bytu|č. bytu",
    ),
    "tenant": Meaning(marked("the tenants' names"), "nájemce|nájemník|jméno nájemce"),
    "use": Meaning(marked("what each unit is"), "využití|účel nájmu|účel|druh prostoru|typ"),
    "start": Meaning(
        marked("the first day of each lease"),
        "začátek nájmu|začátek|počátek nájmu|nájem od|od|smlouva od|platnost od",
    ),
    "end": Meaning(
        marked("the last day of each lease"),
        "konec nájmu|konec|nájem do|do|smlouva do|platnost do|expirace",
    ),
    "indexation": Meaning(
        marked("the yearly rise of each rent"), "indexace|valorizace|inflační doložka"
    ),
    "market_rent": Meaning(
        marked("each unit's market rent"),
        "tržní nájemné|obvyklé nájemné|tržní nájem",
        per_size=False,
    ),
    "market_unit_rent": Meaning(
        marked("the market rents per m²"), "jednotkové tržní nájemné", whole="market_rent"
    ),
    "rent_free": Meaning(marked("the months without rent"), "nájemní prázdniny|měsíce zdarma"),
    "renewal": Meaning(
        marked("the chance of each renewal"), "pravděpodobnost prodloužení|prodloužení"
    ),
    "void_months": Meaning(
        marked("the months until a unit is let again"), "doba neobsazenosti|neobsazeno"
    ),
    "occupancy": Meaning(marked("the share of the time that is let"), "obsazenost|vytíženost"),
    "period": Meaning(marked("the periods of the year"), "období|měsíc|termín"),
    "days": Meaning(
        marked("the length of each period"), "počet dnů|počet dní|dny|dnů|dní|počet nocí"
    ),
    "season": Meaning(marked("the season whose price applies"), "sezóna"),
    "part": Meaning(
        marked("the building's parts"), "konstrukce|konstrukce a vybavení|prvek|část|název|položka"
    ),
    "share": Meaning(
        marked("each part's share of the building"),
        "podíl|cenový podíl|objemový podíl|přepočtený podíl",
    ),
    "age": Meaning(marked("each part's age"), "stáří|věk"),
    "life": Meaning(
        marked("each part's life"), "životnost|celková životnost|předpokládaná životnost"
    ),
    "bank": Meaning(marked("the lenders' names"), "banka|poskytovatel|věřitel"),
    "rate": Meaning(marked("the interest rates"), "sazba|úroková sazba|úroková míra|úrok"),
    "new_rate": Meaning(marked("the rates after the fixation"), "sazba po fixaci|nová sazba"),
    "years": Meaning(
        marked("the loans' terms"), "splatnost|doba splatnosti|doba splácení|počet let|roky"
    ),
    "months": Meaning(marked("the loans' terms"), "počet měsíců|počet splátek|měsíce"),
    "fixation": Meaning(marked("the fixations"), "fixace|doba fixace|délka fixace"),
    "repayment": Meaning(marked("the ways of repayment"), "splácení|způsob splácení|typ splácení"),
    "step": Meaning(marked("the yearly change of the payment"), "změna splátky"),
    "fee": Meaning(
        marked("the one-off fees"),
        "poplatek za sjednání|poplatek za zpracování|poplatek za vyřízení|"
        "poplatek za poskytnutí|jednorázový poplatek|vstupní poplatek|poplatek|origination fee",
        periodic=False,
    ),
    "monthly_fee": Meaning(
        marked("the monthly fees"),
        "poplatek za vedení|poplatek za vedení účtu|vedení účtu|správa úvěru",
        periodic=True,
        whole="fee",
    ),
    "own_payment": Meaning(marked("the banks' own payments"), "stanovená splátka"),
    "payment": Meaning(marked("the stated payments"), "splátka|výše splátky|anuita"),
    "apr": Meaning(marked("the stated APRs"), "rpsn"),
    "total_paid": Meaning(
        marked("the stated totals"), "celkem zaplaceno|zaplaceno celkem|celková splatná částka"
    ),
    "year": Meaning(marked("the year of each figure"), "rok"),
    "cost": Meaning(marked("the outlays"), "náklad|náklady|výdaj|výdaje|cena"),
    "evaluator": Meaning(marked("the evaluators' names"), "hodnotitel"),
    "first": Meaning(
        marked("the first of each compared pair"), "první|první kritérium|první položka"
    ),
    "second": Meaning(
        marked("the second of each compared pair"),
        "druhé|druhá|druhý|druhé kritérium|druhá položka",
    ),
    "value": Meaning(
        marked("how many times the first outweighs the second"), "hodnota|poměr|preference"
    ),
    "preferred": Meaning(marked("the more important of each pair"), "důležitější|preferované"),
    "higher": Meaning(marked("the higher points of each step of the scale"), "vyšší|vyšší body"),
    "lower": Meaning(marked("the lower points of each step of the scale"), "nižší|nižší body"),
    "saaty": Meaning(marked("Saaty's grade for each step of the scale"), "saatyho stupeň|stupeň"),
}
_BY_FOLD = {fold(name): name for name in MEANINGS}


def meaning_named(name: str) -> str | None:
    return _BY_FOLD.get(fold(name))


@lru_cache(maxsize=4096)
def preference(name: str, header: Header) -> int | None:
    """How usual the header is for a meaning, from 0; None if it is not one of its headers."""
    meaning, unit = MEANINGS[name], header.unit
    if (meaning.per_size is False and unit.per) or (meaning.periodic is False and unit.period):
        return None
    usual = [name, *meaning.headers.split("|")]
    if meaning.whole and (unit.period if meaning.periodic else unit.per):
        usual += [meaning.whole, *MEANINGS[meaning.whole].headers.split("|")]
    spellings = [_compact(words) for words in usual]
    wanted = _compact(header.name)
    return spellings.index(wanted) if wanted in spellings else None


def _compact(words: str) -> str:
    """`Poř. č.` is also written `poř.č`."""
    return fold(words).replace(".", "").replace(" ", "")


def advice_for(name: str) -> str:
    """Why a column that the author never named is needed, and how to give it."""
    meaning = MEANINGS[name]
    czech = meaning.headers.partition("|")[0].capitalize()
    return tr(
        "It is needed for {holds}: head a column '{name}' or '{czech}', "
        "or give the table 'columns: {{{name}: ITS HEADER}}'",
        holds=tr(meaning.holds),
        name=name,
        czech=czech,
    )
