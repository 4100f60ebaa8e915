import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js';

/** The pages are exported as plain files, so the server needs no Next at run time. */
export default function config(phase) {
  return {
    output: phase === PHASE_DEVELOPMENT_SERVER ? undefined : 'export',
    agentRules: false,
    devIndicators: false,
    turbopack: { root: import.meta.dirname },
    // `npm test` runs tsc. Running it here too would slow the first start.
    typescript: { ignoreBuildErrors: true },
  };
}
