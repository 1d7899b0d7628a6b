/** `token` takes words as well as `true`, which stands for any word but "false". */
export type AttributeType = 'text' | 'boolean' | 'tristate' | 'token' | 'number';

/** The words that the parser accepts. They come from the tables that the evaluator reads. */
export interface Vocabulary {
  attributes: ReadonlyMap<string, { type: AttributeType }>;
  operators: ReadonlyMap<string, unknown>;
  combinators: ReadonlyMap<string, unknown>;
  customPseudos: ReadonlyMap<string, unknown>;
}
