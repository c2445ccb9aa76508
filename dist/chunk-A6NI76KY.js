import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{B as s,C as n,E as c,F as u,I as g,J as r,o as e,u as t,z as o}from"./chunk-GS6TZCWT.js";import{a}from"./chunk-EL2KSAR6.js";var d=1,v="trace.jsonl",y=n({input:t(),cacheRead:t(),cacheWrite:t(),output:t()}),p={ms:t(),error:e().optional()},m=c("type",[n({type:r("start"),version:t(),task:e(),url:e().optional()}),n({type:r("mod\
el"),...p,purpose:e(),provider:e(),model:e(),maxTokens:t(),system:e(),messages:s(n({role:g(["user","assistant"]),text:e()})),answer:e(),stop:e(),tokens:y,costUsd:t().nullable()}),n({type:r("tool"),...p,
name:e(),input:o(),result:e()}),n({type:r("context"),changed:s(e()),related:s(e()),rules:s(e())}),n({type:r("routing"),input:o()}),n({type:r("finding"),id:e(),file:e(),line:t(),severity:e(),confidence:t(),
title:e(),placement:e(),reason:e(),linksRemoved:s(e())}),n({type:r("gate"),gate:e(),held:e().nullable()}),n({type:r("write"),...p,kind:e(),items:t(),write:o()}),n({type:r("warning"),message:e()}),n({type:r(
"end"),status:e(),headline:e(),exitCode:t(),why:e().optional()})]);function E(i,z){return i.filter(l=>l.type===z)}a(E,"eventsOf");function x(i){return i.slice(Math.max(i.findLastIndex(({type:z})=>z===
"routing"),0))}a(x,"sinceLastPlan");function f(i){let z=u(m,n({at:t()}));return i.split(`
`).flatMap(l=>{try{return[z.parse(JSON.parse(l))]}catch{return[]}})}a(f,"parseEvents");export{d as a,v as b,E as c,x as d,f as e};
