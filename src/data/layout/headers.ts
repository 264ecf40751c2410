const UNITS = {
  h: "h|hrs?|hours|stunden|std|heures|horas|ore|uren|timmar|godziny",
  min: "mins?|minutes|minuten",
  s: "secs?|seconds|sekunden",
  days: "days|tage|jours|dias|giorni|dagen",
  weeks: "weeks|wochen|semaines|semanas",
  months: "months|monate|mois|meses|mesi",
  years: "years|yrs|jahre|annees|anos|anni",
  cycles: "cycles|zyklen|lastwechsel|ciclos|cicli",
  kilocycles: "kilocycles|kcycles",
  miles: "miles",
  km: "km|kilomet(?:er|re)s",
  revolutions: "revolutions|revs",
};
const UNIT = Object.values(UNITS).join("|");
const UNIT_PATTERNS = Object.entries(UNITS).map(([name, words]) => [name, new RegExp(`\\b(${words})\\b`)] as const);
const BRACKETED = /[([]([^()[\]]*)[)\]]$/;
const AGE = `times?|ages?|${UNIT}`;
const EQUIPMENT =
  "unit|item|specimen|sample|subject|patient|asset|equipment|equip|tag|device|system|machine|engine|motor|pump|compressor|turbine|generator|transformer|gearbox|bearing|valve|fan|blower|boiler|chiller|conveyor|crane|press|robot|tool|vehicle|truck|car|bus|tractor|loader|excavator|locomotive|aircraft|ship|drive|disk|server|battery|cell|module|sensor|maschine|anlage|gerat|fahrzeug";
const OTHER_UNITS =
  /^([kmg]?hz|[rc]pm|cps|[mk]?g|lbs?|lbf|oz|t|[mc]?m|[µμu]m|in|ft|m?l|[mk]?[vaw]|kn|nm|[kmg]?pa|bar|[pk]si|°.*|deg ?[cf]?|[cfk]|%|(lit|met)(re|er)s|gal(lons)?|tons|tonnes|hertz|volts|[$€£]|usd|eur|gbp|.+\/(s|sec|min|h|d|day|yr|year))$/i;
const NO_UNIT = /^([-–—−/1.]*|n\/?a|none)$|=/i;
const NUMBER_OF = "(number|num|no|n|qty|count|units)( of)?";

const whole = (words: string): RegExp => new RegExp(`^(${words})$`);
const within = (words: string): RegExp => new RegExp(`\\b(${words})\\b`);
/** The words alone, or as in “start time”, “age at entry” and “lower bound”. */
const ofAge = (words: string): RegExp =>
  whole(`((${AGE}|t|interval|inspection) (at |of |to )?)?(${words})( (${AGE}|bound|limit|of interval|at))*`);

/** A header may have several roles: “Failed” heads flags, times, counts or dates, and the cells decide which. */
const ROLES = {
  time: new RegExp(
    `^(t|os|pfs|ttf|tte|tbf|ttff|tsn|nf|n f|exit|hour|day|week|month|cycle)$|\\b(${AGE}|life|lifetimes?|lives|durations?|survival|endurance|follow ?up|(to|until) (fail\\w*|fracture|rupture|event)|(s|surv|fail|f|obs|event)time|mileage|odometer|hour ?meter|meter reading|smu|smr|distance|runtime|uptime|futime|\\w*zeit|\\w*dauer|temps|duree|tiempo|duracion|vida|tempo|durata|tijd|levensduur|tid|czas)\\b`,
  ),
  /** Measures something other than a life. */
  otherTime: within("repair|down ?time|ttr|mttr|lead|labou?r|per"),
  /** A time that was set, agreed or expected, or that is somebody else's age. */
  setting: within(
    "(warranty|guarantee|cover|coverage|contract|lease|loan|garantie\\w*) (term|period|length|duration|limit|in|months|years|days|hours|miles|km|mileage)|(months|years) (of )?(warranty|cover)|garantie(zeit|dauer)|term|rated|nominal|design life|target|planned|expected|predicted|estimated|budget\\w*|required|specified|remaining|limit|mtbf|mttf|(pm|service|inspection|maintenance|overhaul) interval|(hold|dwell|soak|ramp|cure|curing|rest|response|delivery|setup) (time|hours|min|minutes|days)|(operator|driver|customer|owner|patient) age|experience",
  ),
  /** Counts on from one failure to the next. */
  meter: within("cum|cumul\\w*|accumulated|meter|hourmeter|readings?|counter|clock|running total|smu|smr|zahlerstand"),
  maybeMeter: within("odometer|odo|total|(machine|engine|system) (hours|age)"),
  repairNumber: whole("(repair|breakdown|outage|stoppage|replacement)( no| nr| number| id)?"),
  status: new RegExp(
    "\\b(status|state|censor\\w*|cens|outcome|result|zustand|ergebnis|etat|statut|estado|stato|esito|toestand)\\b|^(c|f (or )?s|s (or )?f|event type|condition|disposition|(removal )?reason( for removal)?)$",
  ),
  /** 1 and “yes” mean a failure. */
  failedFlag: whole(
    "(is |has |unit )?(status|event|e|event observed|observed|fail|failed|failure|dead|died|death|broken|uncensored|delta|ausfall|ausgefallen|defekt|defaillance|panne|fall[oa]|falha|guasto)( flag| indicator| status)?",
  ),
  /** 1 and “yes” mean a suspension. */
  suspendedFlag: whole(
    "(is )?((right )?censored|suspended|suspension|survived|run ?out|alive|(still )?running|zensiert|censurad[oa]|censurato|gecensureerd)( flag)?",
  ),
  censor: within("censor\\w*|cens"),
  mode: new RegExp(
    "\\b(?<!(operating|operation|test|load|loading|control|drive) )(modes?|causes?|mechanism|ursache|(failure|fault|defect|damage) (type|code|reason|kind)|failed (part|component)|type of (failure|fault))\\b|^(fault|defect|ausfall(art|ursache))$",
  ),
  /** Filled in only once a unit has failed. */
  afterFailure: within(
    "claims?|rma|fail\\w*|faults?|defects?|damage|repair\\w*|return\\w*|replace\\w*|fracture|crack|symptom|complaint|work order|wo|ticket|cost",
  ),
  frequency: whole("freq|frequency|frecuencia"),
  reference: whole("(?!(total|the) ).+ (no|nr|num|number)"),
  count: whole(
    `counts?|freq|frequency|quantity|qty|n|number in (state|group)|${NUMBER_OF} (units|items|parts)|units|unit count|anzahl|haufigkeit|menge|stuck(zahl)?|nombre|quantite|effectif|cantidad|frecuencia|quantidade|quantita|aantal|antal`,
  ),
  maybeCount: within(
    "number|num|counts?|qty|quantity|freq|units|weights?|wt|w|failures|failed|returns|claims|deaths|events|cases",
  ),
  failures: new RegExp(
    `${ofAge(`(${NUMBER_OF} )?(f|fails?|failed|failures?|ausfalle|defaillances|fall[oa]s|guasti)`).source}|^ttf$`,
  ),
  suspensions: ofAge(
    `(${NUMBER_OF} )?(s|suspensions?|suspended|(right )?censored|censoring|survivors?|survived|unfailed|(still )?running|run ?outs?|zensiert|suspensiones)`,
  ),
  entry: ofAge(
    "entry|entered|enter|tstart|(left ?)?trunc(ated|ation|time|age)?|(delayed|late) entry|entry(time|age)|first seen|eintritt(salter)?|entree|entrada",
  ),
  maybeEntry: within(
    "\\w*trunc\\w*|entry|entered|enrol\\w*|(at|when|on) (the )?(start|begin\\w*|purchase\\w*|bought|acqui\\w*|install\\w*|fitted|receipt|baseline|first (seen|obs\\w*|insp\\w*|record\\w*))|(observed|watched|monitored|tracked) (from|since)|(observation|monitoring|study|records?) (start\\w*|began)|start of|first (observed|seen|recorded)|(initial|prior|previous|starting|baseline) (age|hours|time|cycles|km|miles|mileage|use|usage)|already|t 0|tl|ltrunc",
  ),
  start: ofAge(
    "start|begin|from|left|lower|low|l|lo|xl|last inspect(ed|ion)|last (seen )?(ok|good|working)|von|beginn?|debut|desde|inicio",
  ),
  end: ofAge("end|stop|tstop|to|right|upper|high|r|u|hi|xr|time 2|(first )?(found|seen) failed|bis|ende|fin|hasta"),
  /** Can only be the lower end of an interval, never an entry age. */
  bound: within("left|lower|low|l|lo|xl|last"),
  installed: within(
    "install\\w*|start\\w*|commission\\w*|in service|fitted|entry|from|begin\\w*|einbau\\w*|inbetriebnahme|mise en service|pose|debut|instalacion|inicio|in",
  ),
  removed: within(
    "remov\\w*|fail\\w*|end\\w*|stop\\w*|replace\\w*|retire\\w*|exit|to|event|ausbau\\w*|ausfall\\w*|depose|panne|fin|retir\\w*|fall[oa]|out",
  ),
  /** The end of observation, for units that are still in service. */
  lastSeen: within(
    "last (seen|observed|checked)|as (of|at)|(report|extract|censor\\w*|cut ?off|suspension) date|observed until|end of observation|today|stichtag",
  ),
  label: new RegExp(
    "\\b(id|serial|sn|s n|index|row|remarks?|comments?|notes?|description|name|batch|lot|plant|site|line|shift|group|model|supplier|operator|sex|gender|temp|temperature|load|stress|voltage|cost|price|socket|position|bemerkung|seriennummer)\\b|^(no|nr|obs|year|unnamed 0|(unit|item|part|sample|specimen|asset|tag|test|run|machine|pump|order|work order|case)( no| nr| number)?)$",
  ),
  remark: within("remarks?|comments?|notes?|description|observations|memo|bemerkung(en)?|kommentar|remarques?"),
  /** Names one physical thing, which can have a history. */
  unitName: new RegExp(
    `\\b(serial|sn|s n|vin|esn|seriennummer|tail|registration)\\b|^(id|(${EQUIPMENT}) ?(id|no|nr|num|number|name|tag|code)?|(part|component) id)$`,
  ),
  /** Names a kind of unit, a place or a person. */
  group: within(
    "batch|lot|plant|site|line|shift|model|type|make|design|material|alloy|grade|class|supplier|vendor|manufacturer|brand|treatment|operator|technician|inspector|engineer|driver|customer|crew|team|lab|rig|bay|location|area|region|country|city|depot|fleet|department|sex|gender|series|variant|version|(sub)?group",
  ),
  /** A condition of a test, or a specimen's size. */
  loading: within(
    "stress|load|strain|amplitude|force|torque|pressure|temp|temperature|ambient|humidity|voltage|volts|speed|thickness|diameter|length|width|hardness",
  ),
  side: within("side|hand|position|pos|wheel|wing|eye|leg|axle|direction|orientation|bank|seite|cote|lado|lato"),
  date: within("date|datum|fecha"),
  position: within("socket|position|slot|station"),
};

/** Only another program's convention gives a column the last. */
export type Role = keyof typeof ROLES | "rightTruncation";

/** Lower-case words with no accents or punctuation: `TimeToFailure` and `time_to_failure` come out the same. */
export function wordsOf(text: string): string {
  return text
    .slice(0, 200)
    .replace(/(\p{Ll})(?=\p{Lu}\p{Ll}|\d)/gu, "$1 ")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

export function rolesOf(header: string): Set<Role> {
  const words = wordsOf(header.replace(BRACKETED, "") || header);
  const roles = new Set<Role>((Object.keys(ROLES) as (keyof typeof ROLES)[]).filter((role) => ROLES[role].test(words)));
  if (!roles.has("label") && measureOf(header)) roles.add("time");
  if (ROLES.setting.test(wordsOf(header))) roles.add("setting");
  // “Status (censored)” and “Censored (left)” no longer follow the convention.
  if (/cens|susp|surv|left|interval/i.test(BRACKETED.exec(header)?.[1] ?? "")) {
    roles.delete("failedFlag");
    roles.delete("suspendedFlag");
    if (!roles.has("time")) roles.add("status");
  }
  // R and pandas write row names under an empty header.
  if (/^#?$/.test(header)) roles.add("label");
  return roles;
}

/** The unit in `Life (h)`, `Weeks` or `Operating hours`, as written. */
export function unitOf(header: string): string | undefined {
  const bracketed = BRACKETED.exec(header)?.[1].trim() ?? "";
  return NO_UNIT.test(bracketed) ? within(UNIT).exec(wordsOf(header))?.[0] : bracketed;
}

/** True for `Frequency (Hz)` and `weight_kg`: a physical unit, which no count or status has. */
export function hasOtherUnit(header: string): boolean {
  const bracketed = BRACKETED.exec(header)?.[1].trim();
  if (bracketed !== undefined) return OTHER_UNITS.test(bracketed);
  const suffix = /[ _/,]([^ _/,]{2,})$/.exec(header.slice(0, 200))?.[1];
  return suffix !== undefined && !/^in$/i.test(suffix) && OTHER_UNITS.test(suffix);
}

/** One name for all spellings of a known unit. */
export function measureOf(text: string): string | undefined {
  const words = wordsOf(text);
  return UNIT_PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}
