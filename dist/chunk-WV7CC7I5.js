import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var SecondLookError=class extends Error{name="SecondLookError"},InputError=class extends SecondLookError{name="InputError"};function messageOf(error){return error instanceof Error?error.message:String(
error)}function rootCauseOf(error){return error instanceof AggregateError&&error.errors.length>0?rootCauseOf(error.errors[0]):error instanceof Error&&error.cause!==void 0?rootCauseOf(error.cause):messageOf(
error)}function explain(error){return error instanceof SecondLookError?error.message:`Unexpected error: ${error instanceof Error?error.stack??error.message:String(error)}`}var ToolError=class extends SecondLookError{name="\
ToolError"},Refusal=class extends ToolError{name="Refusal"};function refuse(why){throw new Refusal(why)}export{SecondLookError,InputError,messageOf,rootCauseOf,explain,ToolError,Refusal,refuse};
