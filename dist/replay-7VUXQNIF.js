import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as $}from"./chunk-NHGGG7TY.js";import"./chunk-5NL7WODJ.js";import"./chunk-KVAFQ4M5.js";import"./chunk-WXMPXQ7G.js";import"./chunk-5WGIJKNC.js";import{a as c}from"./chunk-533PQK3P.js";
import"./chunk-H3GUWJBQ.js";import{b as m}from"./chunk-YXHZ27MT.js";import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-E3KXIQ7T.js";
import{b as w}from"./chunk-GZRL2AQX.js";import{c as d}from"./chunk-A6NI76KY.js";import"./chunk-DBUKZFW3.js";import{i as R}from"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";
import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import{b as s}from"./chunk-EFA2AB6B.js";import{a as i}from"./chunk-EL2KSAR6.js";function H({name:f,events:g},h){let r=d(g,"routing").at(-1)?.input;if(!r)throw new s(`${f} has nothing to replay: the run ended before it routed a review.`);let u=i(t=>{try{return $({...r,anchors:new Map(
r.anchors),settings:t}).report}catch(e){throw new s(`${f} is damaged: its record of the routing cannot be read.`,{cause:e})}},"route"),a={...R.parse({}),...r.settings},l=w({...a,...h},h),[y,n]=[u(a),u(
l)],p=i((t,e,o)=>e===o?[]:[`${t}: ${e} \u2192 ${o}`],"change"),b=new Map(d(g,"finding").map(({id:t,placement:e})=>[t,e]));return{report:n,changes:[...p("Outcome",c(y),c(n)),...p("Exit code",m(y,a.failOn).
code,m(n,l.failOn).code),...n.findings.flatMap(({id:t,file:e,line:o,title:O,placement:x})=>p(`${e}:${o} ${O}`,b.get(t),x))]}}i(H,"replay");export{H as replay};
