import type { Language } from "./language";

export const GERMAN: Language = {
  terms: {
    name: "name, namen, vollständiger name",
    firstName: "vorname",
    lastName: "nachname, familienname",
    id: "nr, nummer, personalnummer, matrikelnummer, lfd nr",
    person:
      "mitarbeiter, mitarbeiterin, mitarbeitende, arbeiter, schüler, schülerin, teilnehmer, studierende, mitglied",
    role: "fahrer, lehrer, lehrkraft, arzt, pflegekraft, helfer, spieler",
    source: "maschine, werk, lieferant, fahrzeug, woche",
    workerLike: "kind, bewerber, gutachter, personal",
    job: "aufgabe, schicht, dienst, projekt, tätigkeit, kurs, auftrag",
    jobLike: "thema, raum, kunde, stelle, ag, filiale, ziel",
    day: "tag, datum, wochentag",
    cost: "kosten, preis, punkte, zeit, entfernung, gewinn, bewertung, rang",
    costLike: "dauer, aufwand, priorität, präferenz, wert, stunden",
    mainCost: "kosten, punkte, bewertung, gewinn, präferenz",
    shift:
      "früh, spät, nacht, vormittag, nachmittag, abend, frühschicht, spätschicht, nachtschicht, frühdienst, spätdienst, nachtdienst",
    dummy: "fiktiv",
    max: "maximal, maximale, höchstens, höchstzahl, obergrenze",
    min: "minimal, minimale, mindestens, mind, mindestzahl, untergrenze, mindestbesetzung",
    limit: "kapazität, kapazitäten, benötigt, bedarf, personalbedarf, sollbesetzung",
    places: "plätze, plaetze, gruppengröße",
    supply: "angebot, nachfrage, verfügbar, vorrat, angebotsmenge, bedarfsmenge",
    stock: "bestand, produktion, menge, soll, besetzung, wie viele",
    unit: "schichten, dienste, aufgaben, personen, teilnehmer, schüler, tage, teilnehmerzahl, größe",
    span: "folge, hintereinander, stück, pause, monat, nächte",
    trait:
      "alter, erfahrung, dienstjahre, gehalt, lohn, stundenlohn, geschlecht, jahrgang, stufe, stunden, wochenstunden, dauer, plz, priorität",
    measure:
      "stunden, std, minuten, dauer, aufwand, gewicht, größe, punkte, lohn, gebühr, preis, kosten, klasse, gruppe",
    ordinary: "preis",
    detail: "klasse, gruppe, abteilung, bereich, standort, ort, adresse, qualifikation, funktion, raum",
    note: "bemerkung, bemerkungen, notiz, notizen, kommentar, anmerkung, anmerkungen, hinweis, beschreibung",
    stamp: "zeitstempel, startzeit, fertigstellungszeit",
    contact: "telefon, handy, e mail adresse",
    bystander: "eltern, lehrer, lehrkraft, betreuer, leitung",
    total: "summe, summen, gesamt, insgesamt, gesamtsumme, zwischensumme, gesamtkosten, gesamtergebnis",
    average: "durchschnitt, mittelwert, ø",
    sum: "alle",
    mean: "schnitt, mittel",
    count: "anzahl",
    extreme: "bester, bestwert",
    key: "legende, hinweis, hinweise",
    choice: "wahl, wunsch, präferenz",
    option: "priorität, prio",
    ranking: "reihenfolge, rangfolge, wünsche, wahl",
    ticking: "verfügbar, verfügbarkeit, kann, kannst, können",
    filler: "anzahl, der, pro, je, an, am",
  },
  answers: {
    best: "bevorzugt, sehr gut, sehr gern, sehr gerne, wunsch",
    good: "gut, gern, gerne",
    yes: "ja, kann, verfügbar, möglich",
    maybe:
      "vielleicht, eventuell, evtl, notfalls, wenn nötig, falls nötig, unter vorbehalt, wenn es sein muss",
    poor: "ungern, lieber nicht, schlecht",
    no: "nein, kann nicht, nicht verfügbar, verhindert, geht nicht",
    any: "egal, beliebig, keine präferenz",
    none: "keine, keins, nichts",
  },
  ordinals:
    "erste|erster|erst, zweite|zweiter|zweit, dritte|dritter|dritt, vierte|vierter|viert, fünfte|fünfter|fünft",
  weekdays:
    "montag|mo, dienstag|di, mittwoch|mi, donnerstag|do, freitag|fr, samstag|sonnabend|sa, sonntag|so",
};
