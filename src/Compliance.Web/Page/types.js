// What the server answers. The classes in Api/ write these.

/** @typedef {any} Tree A project or a part of one: maps, lists, texts and nulls, in whatever shape the file has. */
/** @typedef {(string | number)[]} Path */
/** @typedef {{name: string, bytes: string}} Upload A file, with its bytes in base64. */
/** @typedef {{document: Tree, source: Upload, seals: Upload[]}} Opened */
/** @typedef {{reference: string, title: string, family: string, isBuiltIn: boolean}} Edition */
/** @typedef {{name: string, display: string, isRatio: boolean}} Unit */

/**
 * @typedef {object} Field
 * @property {string} key
 * @property {"group" | "list" | "text" | "choice" | "quantity"} kind
 * @property {string} label
 * @property {string} [symbol]
 * @property {string} [note]
 * @property {Unit} [unit]
 * @property {string} [default]
 * @property {string} [example]
 * @property {boolean} [isRequired]
 * @property {boolean} [isOptional] A group that may be left out whole.
 * @property {boolean} [isCarried] Accepted, but not read by this ruleset.
 * @property {string} [per] For a step, the list for each of whose items it has a value.
 * @property {{id: string, label: string, words?: string[]}[]} [choices]
 * @property {Field[]} [fields] Of a group, or of a list's items.
 */

/**
 * @typedef {object} Form
 * @property {string} id
 * @property {string} title
 * @property {string} family
 * @property {boolean} isBuiltIn
 * @property {Field} inputs
 * @property {Tree} [example]
 * @property {Field} cover
 * @property {Field} approvals
 * @property {Field[]} steps
 * @property {Field[]} checks
 */

/**
 * @typedef {object} Fault
 * @property {string} message
 * @property {string} [cure]
 * @property {string} [label]
 * @property {boolean} [isWarning]
 * @property {boolean} [isMissing]
 * @property {string} [field] Its path within a case or the project.
 * @property {Path} [at] The nearest value that the project holds.
 * @property {string} [place] The file and line.
 */

/**
 * @typedef {object} Check
 * @property {string} id
 * @property {string} label
 * @property {string} [load]
 * @property {boolean} isOk
 * @property {string} demand
 * @property {string} allowable
 * @property {string} [factor]
 * @property {number} ratio
 * @property {string} shownRatio
 * @property {string} [note]
 */

/** @typedef {{id: string, label: string, symbol?: string, value: string, isOverridden: boolean}} Step */
/** @typedef {{id: string, title?: string, isOk: boolean, checks: Check[], overridden: string[], steps: Step[]}} CaseResult */
/** @typedef {{isOk: boolean, warnings: Fault[], cases: CaseResult[]}} Result */

export {};
