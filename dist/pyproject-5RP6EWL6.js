import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as y}from"./chunk-VSQLURX4.js";import{b as u,d as n,e as c}from"./chunk-B47EMXJG.js";import{a as l,b as p}from"./chunk-AGGHDDSV.js";import"./chunk-5GAGBN7L.js";import"./chunk-SREQYG6J.js";
import{a as o}from"./chunk-EL2KSAR6.js";var v=/^(?:requires|.*python|.*version|.*constraint.*|override.*)$/,A={read:o(e=>m(u(e)),"read"),readExcerpt:o(e=>y(e).flatMap(({document:t,isPlaced:s})=>s?m(t):b(t)),"readExcerpt")};function m(e){let t=n(
e,"project"),s=n(e,"tool","poetry"),r=n(e,"tool","uv"),a=[t.dependencies,...Object.values(n(t,"optional-dependencies")),...Object.values(n(e,"dependency-groups")),...Object.values(n(e,"tool","pdm","de\
v-dependencies")),r["dev-dependencies"]],d=[n(s,"dependencies"),n(s,"dev-dependencies"),...Object.values(n(s,"group")).map(i=>n(i,"dependencies"))];return[...a.flatMap(c).flatMap(l),...d.flatMap(f),...f(
n(r,"sources")).filter(({origin:i})=>i!=="registry"),...c(t.name).map(i=>p(i,"local",""))]}o(m,"readDocument");function f(e){return Object.entries(e).filter(([t])=>t!=="python").flatMap(([t,s])=>[s].flat().
map(r=>O(t,r)))}o(f,"readTable");function O(e,t){let{git:s,url:r,path:a,workspace:d,version:i=t}=n(t);return a??d?p(e,"local",a):s??r?p(e,"remote",s??r):p(e,"registry",i)}o(O,"readConstraint");function b(e){
let t=Object.entries(e).filter(([r])=>!v.test(r));return[...t.flatMap(([,r])=>Array.isArray(r)?c(r):[]).flatMap(l).filter(({spec:r})=>r!==""),...f(Object.fromEntries(t)).filter(({spec:r})=>/^[\^~>]=?\s*\d/.
test(r))]}o(b,"guess");export{A as reader};
