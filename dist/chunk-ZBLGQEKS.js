import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b as c}from"./chunk-A6NI76KY.js";import{b as i,c as s}from"./chunk-EFA2AB6B.js";import{a as e}from"./chunk-EL2KSAR6.js";import{appendFileSync as f,mkdirSync as m,writeFileSync as h}from"node:fs";import{join as u}from"node:path";var d=class{static{e(this,"Trace")}events=[];folder;#r;#t;constructor(r,{folder:t,...p}){if(this.#r=r,this.folder=t,t!==void 0){this.#t=u(t,c);try{m(t,{recursive:!0}),h(this.#t,"")}catch(o){throw new i(
`trace_dir: ${t} cannot be written: ${s(o)}.`,{cause:o})}}this.record({type:"start",version:a,...p})}record(r){let t={at:Date.now(),...this.#r.maskDeep(r)};this.events.push(t);try{this.#t&&f(this.#t,`${JSON.
stringify(t)}
`)}catch{this.#t=void 0}}watch(r){return{info:e(t=>r.info(t),"info"),warn:e(t=>{this.record({type:"warning",message:t}),r.warn(t)},"warn")}}};function E(){let n=performance.now();return()=>Math.round(
performance.now()-n)}e(E,"startClock");export{d as a,E as b};
