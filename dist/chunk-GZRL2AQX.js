import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c}from"./chunk-EL2KSAR6.js";var r=["proposeConfidence","minConfidence","actConfidence"];function s(e){return r.flatMap((n,t)=>r.slice(t+1).filter(o=>(e[n]??0)>(e[o]??1)).map(o=>[n,o]))}c(s,"findConflicts");function d(e,n){let t=n.
proposeConfidence??0,o=n.actConfidence??1,i=Math.min(Math.max(e.minConfidence,t),o);return{...e,proposeConfidence:Math.min(e.proposeConfidence,i),minConfidence:i,actConfidence:Math.max(e.actConfidence,
i)}}c(d,"orderThresholds");export{s as a,d as b};
