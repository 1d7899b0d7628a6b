/** What the benchmark knows of each application. */
import { gitea } from './apps/gitea.mjs';
import { jupyterLab } from './apps/jupyter.mjs';
import { giteaFlows } from './record/gitea-flows.mjs';
import { jupyterFlows } from './record/jupyter-flows.mjs';
import { giteaPages } from './suggest/gitea-pages.mjs';
import { jupyterPages } from './suggest/jupyter-pages.mjs';

export const TUNED = [
  { ...gitea, ...giteaPages, flows: giteaFlows },
  { ...jupyterLab, ...jupyterPages, flows: jupyterFlows },
];
