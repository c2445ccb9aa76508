import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as e}from"./chunk-EL2KSAR6.js";var t=class extends Error{static{e(this,"SecondLookError")}name="SecondLookError"},s=class extends t{static{e(this,"InputError")}name="InputError"};function i(n){return n instanceof Error?n.message:String(
n)}e(i,"messageOf");function a(n){return n instanceof AggregateError&&n.errors.length>0?a(n.errors[0]):n instanceof Error&&n.cause!==void 0?a(n.cause):i(n)}e(a,"rootCauseOf");function o(n){return n instanceof
t?n.message:`Unexpected error: ${n instanceof Error?n.stack??n.message:String(n)}`}e(o,"explain");export{t as a,s as b,i as c,a as d,o as e};
