package lsp_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/meelezer/meelezer/editorsvc/lsp"
)

// A program passes its standard input and output, which belong to the editor.
func ExampleServe() {
	const request = `{"jsonrpc":"2.0","id":1,"method":"shutdown"}`
	in := strings.NewReader(fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(request), request))
	var out strings.Builder
	if err := lsp.Serve(in, &out, lsp.Options{}); err != nil {
		log.Fatal(err)
	}
	_, reply, _ := strings.Cut(out.String(), "\r\n\r\n")
	fmt.Println(reply)
	// Output: {"id":1,"jsonrpc":"2.0","result":null}
}
