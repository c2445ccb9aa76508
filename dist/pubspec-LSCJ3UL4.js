import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as l}from"./chunk-QGEHK2SP.js";import{c as u,d as c}from"./chunk-B47EMXJG.js";import{a}from"./chunk-5GAGBN7L.js";import{a as x}from"./chunk-SREQYG6J.js";import{a as o,
f as v}from"./chunk-EL2KSAR6.js";var g=v(x(),1);var D=/^(?:sdk|flutter|ref|.*version)$/,E={read:o(e=>m((0,g.parse)(e,{schema:"failsafe",logLevel:"error"})),"read"),readExcerpt(e){let r=e.findIndex(t=>/^[a-z]/.test(t)),n=r<0?e:e.slice(0,r),s=n.findIndex(
t=>/^ {2}\w/.test(t)),d=k(y(n.slice(Math.max(s,0)))).filter(({name:t,origin:f,spec:p})=>!D.test(t)&&(f!=="registry"||l(p))),i=m(y(e.slice(n.length))).filter(({origin:t,spec:f,name:p})=>t!=="registry"||
f!==""||e.at(-1)?.trim()!==`${p}:`);return[...d,...i]}};function y(e){return u("excerpt.yaml",e.join(`
`))}o(y,"parseLines");function m(e){let r=o(s=>k(c(e,s)),"read"),n=r("dependency_overrides").filter(({origin:s})=>s!=="registry");return[...r("dependencies"),...r("dev_dependencies"),...n]}o(m,"readDo\
cument");function k(e){return Object.entries(c(e)).map(([r,n])=>{let{sdk:s,path:d,git:i,version:t=n}=c(n);return i?a(r,"remote",c(i).url??i):s??d?a(r,"local",d):a(r,"registry",t)})}o(k,"readSection");export{E as reader};
