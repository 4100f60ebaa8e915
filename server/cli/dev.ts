import next from 'next';
import { runProgram } from './program';

// The same server, with Next's development server answering for the pages.
const app = next({ dev: true });
await app.prepare();
const handle = app.getRequestHandler();
await runProgram((request, response) => void handle(request, response));
