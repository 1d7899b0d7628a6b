import { words } from '../aria/roles.js';

const groups = (list: string): string[][] => list.split(/\s+/).map((group) => group.split('|'));

// Tables and statuses

export const STATUS_WORDS = words(
  'accepted active approved archived available away blocked busy canceled cancelled closed complete completed ' +
    'confirmed delivered disabled done draft enabled error expired failed false high inactive low medium new no off ' +
    'offline ok on online open overdue paid passed paused pending processing published queued ready refunded ' +
    'rejected resolved running scheduled sent shipped stopped success suspended true unpaid unread waiting yes',
);
export const STATUS_HEADER =
  /^(?:\p{L}+ )?(?:stat(?:us|e|ut|o)|stage|phase|priority|severity|zustand|état|estado|статус|状態|状态)$/iu;
export const ID_HEADER = /^(?:\p{L}+ )?(?:id|no\.?|nr\.?|number|code|key|ref\.?|reference|sku)$/iu;
/** The header of the column that names each row. */
export const NAME_HEADER =
  /^(?:\p{L}+ )?(?:(?:user|file)?name|title|subject|titel|betreff|bezeichnung|nom|titre|nombre|título|nome|naam|имя|название|名前|名称)$/iu;
/** The header of a column of things, as against one of categories. */
export const THING_HEADER =
  /^(?:item|product|article|customer|client|company|user|member|person|employee|file|document|project|task|order|artikel|produkt|kunde|produit|producto|cliente)$/iu;

// Counts and times

/** A number after one of these is a badge. */
export const COUNTED_PLACES =
  '[Ii]nbox|[Cc]art|[Bb]asket|[Bb]ag|[Nn]otifications|[Mm]essages|[Cc]omments|[Ii]ssues|[Aa]lerts|[Dd]rafts|[Uu]nread|[Ss]tars?|[Ll]ikes';
/** `Intl` does not spell numbers. "One" is left out, since it is as often a pronoun. */
export const NUMBER_WORDS = 'two|three|four|five|six|seven|eight|nine|ten|eleven|twelve';
export const UNITS_OF_SIZE = '[kKMGT]i?B|(?<= )B|[Bb]ytes?';
export const UNITS_OF_MEASURE = `${UNITS_OF_SIZE}|[kmc]?[gml]|t|lbs?|mi|ft|ms|s|h|min|°[CF]?|k?Wh?`;
/** Chinese, Japanese and Korean put one of these after a count. */
export const COUNTERS = '件個个条條通人名点項项枚冊回次개건명';
export const ENGLISH_STATE = /^(new|unread|more|open|left|remaining|total|active|[a-z]+ed)$/i;
export const ENGLISH_PLURAL = /[^su]s$|^(people|children)$/;
/** After a number these are counted even in the middle of a text. */
export const ENGLISH_COUNTED =
  /^(new|unread|more|selected|left|remaining|repl(y|ies)|(item|result|message|comment|notification|like|view|review|file|star|follower|vote|error|warning|task|row|product|document)s?)$/i;
/** What date libraries write in English, beyond the phrases of `Intl`. */
export const ENGLISH_TIMES =
  /\b(?:(?:\d+ ?|an? |a few |several )(?:[smhdw]|sec|second|min|minute|hr|hour|day|week|month|year)s? ago|just now|yesterday)\b/gi;
/** The start of a time zone's name, as in "Europe/Berlin". */
export const WORLD_REGIONS = 'Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific';
/** "Ln 3, Col 14". */
export const CURSOR =
  /(?<!\p{L})((?:Ln|Line|Row|Zeile|Ligne|Línea|Lín\.|行):? ?)\d+([,:]? (?:Col|Ch|Spalte|列)\p{L}*\.?:? ?)\d+/iu;
/** What a spinner says. */
export const IN_PROGRESS = /^(?:loading|saving|sending|working|please wait|lädt|chargement|cargando)[.…]*$/i;
/** A word that may tell of work under way. It counts only once it has given way to another. */
export const AT_WORK = /^(?:\p{L}{3,}ing|busy|pending|\p{L}+(?=…|\.{3}))[.…]*$/iu;

// Names that tell a state

export const BUTTON_TOGGLES = groups(
  `show|hide expand|collapse play|pause mute|unmute star|unstar pin|unpin follow|unfollow enable|disable
  anzeigen|ausblenden|verbergen einblenden|ausblenden erweitern|reduzieren aufklappen|zuklappen ausklappen|einklappen
  afficher|masquer développer|réduire mostrar|ocultar expandir|contraer|colapsar mostra|nascondi espandi|comprimi
  tonen|verbergen uitvouwen|samenvouwen показать|скрыть развернуть|свернуть 显示|隐藏 展开|收起|折叠 表示|非表示`,
);
export const ICON_TOGGLES = groups(
  `start|stop lock|unlock like|unlike flag|unflag watch|unwatch subscribe|unsubscribe favorite|unfavorite
  favourite|unfavourite bookmark|unbookmark maximize|restore ascending|descending read|unread on|off dark|light`,
);
export const CHECKBOX_TOGGLES = groups(
  `select|unselect|deselect check|uncheck checked|unchecked selected|unselected complete|incomplete
  auswählen|abwählen sélectionner|désélectionner seleccionar|deseleccionar`,
);
export const SWITCH_TOGGLES = groups('on|off enable|disable enabled|disabled ein|aus activer|désactiver');
export const DISCLOSURE_TOGGLES = groups(
  'open|close opened|closed expanded|collapsed öffnen|schließen ouvrir|fermer abrir|cerrar',
);
export const MORE_OR_LESS_WORDS = groups('more|less|fewer');
export const MORE_OR_LESS = /^((?:show|see|view|read) )(more|less|fewer)\b(.*)$/i;
export const SORT_ORDER = /^(.* )(ascending|descending)( .*)$/i;
/** These tell a state on any control. */
export const ON_OR_OFF = [/^((?:turn|switch) )(on|off)( .*)$/i, /^((?:turn|switch) .* |.*: )(on|off)()$/i];
export const ON_OR_OFF_WORDS = groups('on|off');
/** What a column's header adds to its name. */
export const SORT_STATE =
  /[,:]? ?\(?\b(?:(?:not |un)sorted|sorted(?: (?:in )?(?:a|de)scending(?: order)?)?|(?:a|de)scending|A[-–]Z|Z[-–]A)\b\)?/i;
/** "Select row" may become "Unselect row" or "Row selected", and its number is only a position. */
export const SELECTS_ROW = /^(?:(?:un|de)?select row(?: \d+)?|row(?: \d+)? (?:un|de)?selected)$/i;
/** "Menu is open", and the view that a button would switch to. */
export const TOLD_STATES =
  /^.+ is (?:open|closed|on|off|expanded|collapsed)\b|(?<=\bswitch to )\p{L}+(?= (?:view|mode|theme|layout)$)/giu;

// Opposites that are no two states of one control. The words on one side of a bar mean the same.

export const OPPOSITES = groups(
  `in|out up|down yes|no true|false all|none first|last next,forward|previous,prev,back before|after left|right top|bottom
  min,minimum|max,maximum asc|desc increase,increment,plus|decrease,decrement,minus add,create|remove,delete
  accept,approve,allow,grant,agree|decline,reject,deny,refuse,block,revoke ok,confirm,save,keep,submit|cancel,discard
  accepted,approved,allowed,granted|declined,rejected,denied,refused,blocked,revoked added,created|removed,deleted
  success,successful,succeeded,passed,ok|danger,error,failure,failed,warning login,signin,logon|logout,signout,logoff
  import|export upload|download include|exclude buy|sell credit|debit deposit|withdraw join|leave undo|redo
  public|private online|offline enabled|disabled shown,visible|hidden newest|oldest highest|lowest won|lost
  confirmed,verified,completed|failed,rejected,cancelled,canceled
  anmelden|abmelden ja|nein oui|non`,
).map((sides) => sides.map((side) => side.split(',')));
export const NEGATION = /^(not|no|never|cannot|without|nicht|kein\p{L}*|pas|non|не)$/u;
export const NEGATING_PREFIX = /^(un|in|im|dis|de|non)/;

// Markup, which is named in English on pages of any language

export const CHIP_MARKUP = /badge|chip|pill(?!s)|lozenge|status|\btag\b|\blabel-(?:success|warning|danger|info)/i;
export const BADGE_MARKUP = /badge|count|label|pill|indicator/i;
export const NAME_MARKUP = /(?:(?<![a-z])(?:title|name|subject)|[a-z](?:Title|Name)) /;
export const ICON_MARKUP = /icon|\b(fa|bi|mdi)-/i;
export const ITEM_MARKUP = /(?:^|[-_ ]|(?<=[a-z])(?=[A-Z]))(?:[Ii]tem|[Rr]ow|[Cc]ard|[Ee]ntry)(?: |$)/;
export const LIST_MARKUP = /(?:list|items|rows|cards|entries)(?: |$)/i;
/** What makes the name of a list from that of its item. */
export const PLURAL_MARKUP = /^(e?s|[-_]?list)$/i;
/** Code editors that draw their content beside a hidden field. */
export const DRAWN_EDITOR = /(^| )(CodeMirror|monaco-editor|ace_editor)( |$)/;
/** Attributes that scripts go by. */
export const HOOK_ATTRIBUTE =
  /^(data-(.+-)?(action|widget|toggle|dismiss|slide|command|test|cy|qa|field)|autocomplete)$/;
export const DATE_ATTRIBUTES = ['data-date', 'data-day', 'data-value', 'data-timestamp'];
/** What libraries put before a counter or a hash. */
export const GENERATED_PREFIX =
  /^(?:css|sc|jss|jsx|svelte|emotion|ember|mui|radix|headlessui|react|rc|ng|cdk|uid|id)[-_\d]/;
export const STATE_CLASS =
  /(?<![a-z])((in)?active|(un)?selected|(un)?checked|current|hover(ed)?|focus(ed|visible)?|open(ed)?|closed|expanded|collapsed|disabled|error|(in)?valid|visible|hidden|shown?|enter|leave|appear|odd|even|first|last|success|warning|danger|empty|filled|dirty|pristine|(un)?touched|loading|dragging)(?![a-z])/i;

// Parts of controls

/** The markup of the part that takes a chip or a message away. */
export const DISMISS_MARKUP = /close|remove|delete|clear|dismiss|cancel/i;

/** Attributes that people write CSS selectors with. */
export const SELECTING_ATTRIBUTE = /^(data-[\w-]+|name|title|aria-label|placeholder|alt|href|for|type|role)$/;
