import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as h,b as l}from"./chunk-QZIUA3NS.js";import"./chunk-ZXCKUKOZ.js";import{a as d}from"./chunk-C2T4KV5H.js";import{a as p,b as u}from"./chunk-WT27KQUY.js";import{a as f}from"./chunk-DRSJROIM.js";
import"./chunk-VELK4FYG.js";import"./chunk-EFA2AB6B.js";import{a as n}from"./chunk-EL2KSAR6.js";function w(i){let o=d(t=>({output:1/0,takesSchema:!0})),s=n(async(t,a)=>{let r=o(t.model),m={...r.takesSchema?t:y(t),maxTokens:Math.min(t.maxTokens,r.output)};try{return await i.send(m,a)}catch(e){if(!(e instanceof
f))throw e;let c=p(e)??1/0;if(m.answerSchema&&u(e))r.takesSchema=!1;else if(c<m.maxTokens&&m.maxTokens===t.maxTokens)r.output=c;else throw e;return s(t,a)}},"send");return{send:s}}n(w,"adaptToServer");
function y({answerSchema:i,...o}){return{...o,system:`${o.system}

${l(h["schema.md"]??"",{schema:JSON.stringify(i)})}`}}n(y,"withSchemaInPrompt");export{w as adaptToServer};
