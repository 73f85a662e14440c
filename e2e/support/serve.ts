import { startHost } from './host.ts';

await startHost(Number(process.argv[2]), 'max-age=3600');
