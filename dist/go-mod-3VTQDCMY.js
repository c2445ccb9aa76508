import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as u}from"./chunk-5GAGBN7L.js";import{a as c}from"./chunk-EL2KSAR6.js";var g=/^(module|go|toolchain|godebug|require|replace|exclude|retract|tool|ignore)(?=[\s(])\s*(.*)/,l=/\/v\d+$|(?<=^gopkg\.in\/.*)\.v\d+$/,v={read:c(r=>f(r.split(`
`)),"read"),readExcerpt:f};function f(r){let e="require",t="";return r.flatMap(n=>{let s=n.replace(/\/\/.*/,"").replaceAll('"',"").trim(),[,a=e,i=s]=g.exec(s)??[];if(i==="("&&(e=a),a==="module"&&i!==""&&
(t=i.replace(l,"")),i.includes("=>"))return m(i);let[,d,p]=/^(\S+)\s+(v\d\S*)$/.exec(i)??[];return a!=="require"||!d?[]:y(d.replace(l,""),t)?[o(d,"local",p)]:[o(d,/\/\/\s*indirect\b/.test(n)?"indirect":
"registry",p)]})}c(f,"readLines");function y(r,e){return r.startsWith(`${e}/`)||e.startsWith(`${r}/`)}c(y,"isNested");function m(r){let[[e]=[],[t,n=""]=[]]=r.split("=>").map(s=>s.trim().split(/\s+/));
return!e||!t?[]:n===""?[o(e,"local",t)]:[t===e?o(e,"indirect",n):o(e,"remote",`${t} ${n}`)]}c(m,"readReplacement");function o(r,e,t){return u(r,e,t,{key:r.replace(l,"")})}c(o,"declareModule");export{v as reader};
