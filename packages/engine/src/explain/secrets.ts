/** Nothing that describes a page shows what its secret fields hold, wherever the page repeats that. */
import { isSecretField, mayHoldSecret, secretIn } from '../secrets/fields.js';
import { hideSecrets, holdsSecret } from '../secrets/text.js';
import { namesSecret } from '../secrets/words.js';
import { elementsWith, type Markup } from '../tree/element-index.js';
import { once } from '../tree/memo.js';
import { nameOf } from '../tree/name/name.js';
import type { Tree, TreeNode } from '../tree/tree.js';

const FIELDS: Markup = { tags: new Set(['input', 'textarea']), attributes: [] };

/** To mark the label "Password" would tell that the password is that word. */
const isWordOfLabel = (secret: string, field: TreeNode): boolean =>
  /^\p{L}+$/u.test(secret) && namesSecret(secret) && holdsSecret(nameOf(field), [secret]);

const secretsOn = once((tree): string[] =>
  elementsWith(tree, FIELDS)
    .flatMap((list) => Array.from(list))
    .filter((field) => mayHoldSecret(field) && field.value && isSecretField(field))
    .filter((field) => !isWordOfLabel(secretIn(field), tree.node(field)))
    .map(secretIn),
);

export const withoutSecrets = (tree: Tree, text: string): string =>
  text && secretsOn(tree).length ? hideSecrets(text, secretsOn(tree)) : text;
