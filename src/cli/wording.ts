export { forTerminal } from '../catalogue/command-line.ts';
