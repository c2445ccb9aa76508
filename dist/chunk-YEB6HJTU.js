import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as r}from"./chunk-EL2KSAR6.js";var E=[["utf-32le",[255,254,0,0]],["utf-32be",[0,0,254,255]],["utf-16le",[255,254]],["utf-16be",[254,255]]],m="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178",
F=new TextDecoder("utf-8",{ignoreBOM:!0});function N(n){let e=a(n)??T(n),{text:t,lossy:o}=e?{text:g(n,e),lossy:!1}:U(n);return{text:_(t.replace(/^\uFEFF+/,"")).replace(/\r\n?/g,`
`),guessed:o}}r(N,"decodeSaved");function p(n,e,t){let{text:o,guessed:i}=N(n);return i&&t.warn(`${e} is not UTF-8. It was read as Windows-1252, so some letters may be wrong. Save it as UTF-8.`),o}r(p,
"readSaved");function D(n){let e=a(n);return e?{text:g(n,e),lossy:!0}:U(n)}r(D,"decodeSource");function y(n){if(a(n)||!n.includes(0))return!1;let e=n.length/100;return d(n,t=>t===0)>2+e||d(n,S)>e}r(y,
"isBinary");function S(n){let e=n>=9&&n<=13;return n>0&&n<32&&!e&&n!==27}r(S,"isForeignToText");function a(n){return E.find(([,e])=>A(n,e))?.[0]}r(a,"findMarkedEncoding");function T(n){let e=n.subarray(
0,n.findLastIndex(c=>c!==0&&c!==26)+1),t=r(c=>d(e,(h,L)=>h===0&&L%4===c),"zerosAt");if(!e.includes(0))return;let[o,i,f,u]=[t(0),t(1),t(2),t(3)],l=o+i+f+u;if(l<=2&&l<e.length/4)return;let s=Math.floor(
e.length/4);return u>=s&&f>s/2?"utf-32le":o>=s&&i>s/2?"utf-32be":i+u>=o+f?"utf-16le":"utf-16be"}r(T,"sniffWideEncoding");function g(n,e){if(e==="utf-16le"||e==="utf-16be")return new TextDecoder(e).decode(
n.subarray(0,n.length-n.length%2));let t=new DataView(n.buffer,n.byteOffset,n.byteLength);return Array.from({length:Math.floor(n.length/4)},(i,f)=>{let u=t.getUint32(f*4,e==="utf-32le");return u<=1114111?
String.fromCodePoint(u):"\uFFFD"}).join("").replace(/^\uFEFF/,"").toWellFormed()}r(g,"decodeWide");function U(n){let e=A(n,[239,187,191])?n.subarray(3):n,t=x(e);return t!==void 0?{text:t,lossy:!1}:{text:Array.
from(W(e),i=>x(i)??w(i)).join(""),lossy:!0}}r(U,"decodeNarrow");function x(n){let e=F.decode(n);return!e.includes("\uFFFD")||Buffer.from(e).equals(n)?e:void 0}r(x,"tryUtf8");function w(n){return Buffer.
from(n).toString("latin1").replace(/[\x80-\x9f]/g,e=>m.charAt(e.charCodeAt(0)-128))}r(w,"decodeWindows1252");function*W(n){for(let e=0;e<n.length;){let t=n.indexOf(10,e)+1||n.length;yield n.subarray(e,
t),e=t}}r(W,"splitLines");function _(n){let e=n.length;for(;[0,26].includes(n.charCodeAt(e-1));)e--;return n.slice(0,e)}r(_,"dropPadding");function A(n,e){return e.every((t,o)=>n[o]===t)}r(A,"startsWi\
th");function d(n,e){return n.reduce((t,o,i)=>t+Number(e(o,i)),0)}r(d,"count");export{N as a,p as b,D as c,y as d};
