import { runCli } from '@eparse/cli-commands';
import { version } from '../package.json';
import { DATABASES } from './databases';

void runCli(process.argv.slice(2), { version, databases: DATABASES }).then((status) => (process.exitCode = status));
