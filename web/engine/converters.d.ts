// What the build makes of src/bin/converters.rs.
export function convert(module: WebAssembly.Module, name: string, args: unknown[]): string[];
