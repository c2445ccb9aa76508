import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as i}from"./chunk-SKZQ2FUP.js";import{a as c}from"./chunk-YEB6HJTU.js";import{a as d,b as f,c as m,e as v}from"./chunk-A6NI76KY.js";import{b as a,c as s}from"./chunk-EFA2AB6B.js";
import{a as n}from"./chunk-EL2KSAR6.js";import{readFile as T,stat as w}from"node:fs/promises";import{join as p}from"node:path";async function h(r){let o=await n(async()=>{let e=(await w(r)).isDirectory()?p(r,f):r;if((await w(e)).size>i.traceBytes)throw new Error(`it is over ${i.traceBytes} bytes`);return T(e)},"read")().catch(
e=>{throw new a(`${r} cannot be read as a trace: ${s(e)}. Give the folder that \`trace_dir\` names.`,{cause:e})});return y(o,r)}n(h,"readTrace");function y(r,t){let o=v(c(r).text),e=m(o,"start")[0]?.version;
if(e===void 0)throw new a(`${t} is not a trace of Second Look: it has no start.`);if(e>d)throw new a(`${t} is a trace of version ${e}. Upgrade Second Look to read it.`);return{name:t,events:o}}n(y,"de\
codeTrace");export{h as a,y as b};
