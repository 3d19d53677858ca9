/** A part's state as its owner sees it. To everyone else, its fields are read-only. */
export type Owned<Part> = { -readonly [Key in keyof Part]: Part[Key] }
