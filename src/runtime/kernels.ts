// Loads the WebAssembly that `kernels/NAME.kernel.ts` compiles to. Every kernel imports one shared memory.
import { readFileSync } from 'node:fs';
import { packageFile } from './package-files.ts';

const PAGE_BYTES = 65_536;
const MAX_PAGES = 65_536;

/** Node has WebAssembly, but its types come only with the DOM's. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => KernelMemory;
};

/** Can be posted to worker threads, which then run kernels on the same bytes. */
export interface KernelMemory {
  readonly buffer: SharedArrayBuffer;
}

export const MAX_KERNEL_BYTES = PAGE_BYTES * MAX_PAGES;

const modules = new Map<string, object>();

export function kernelMemory(bytes: number): KernelMemory {
  const pages = Math.max(1, Math.ceil(bytes / PAGE_BYTES));
  return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
}

/** `host` holds the functions that the kernel calls. */
export function loadKernel<Exports>(name: string, memory: KernelMemory, host = {}): Exports {
  const module =
    modules.get(name) ?? new WebAssembly.Module(readFileSync(packageFile(`dist/kernels/${name}.wasm`)));
  modules.set(name, module);
  return new WebAssembly.Instance(module, { env: { memory }, host }).exports as Exports;
}
