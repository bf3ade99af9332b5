// Package report writes a bench run or a journey as one self-contained HTML page.
package report

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"sync"

	"evcgw/hal/text"
)

//go:embed page
var files embed.FS

// Is reports whether the first 512 bytes of a file are those of a report.
func Is(start []byte) bool {
	return bytes.HasPrefix(start, []byte("<!DOCTYPE html>")) && bytes.Contains(start, []byte(`<meta name="generator" content="evcgw">`))
}

// Fact is one line of a report's heading, such as the profile.
type Fact struct{ Name, Value string }

// frame is what every page has around its body.
type frame[T any] struct {
	Title  string
	Facts  []Fact
	Policy string
	Style  template.CSS
	Script template.JS
	Body   T
}

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(files, "page/*.html"))
})

func asset(name string) string {
	data, err := files.ReadFile("page/" + name)
	if err != nil {
		panic(err) // the files are embedded
	}
	return string(data)
}

// write writes the page of that name. Its policy lets no script run but its own,
// and lets nothing be fetched.
func write[T any](w io.Writer, name, title string, facts []Fact, body T) error {
	script := asset("common.js") + asset(name+".js")
	digest := sha256.Sum256([]byte(script))
	ownStyle, _ := files.ReadFile("page/" + name + ".css") // a page need not have one
	page := frame[T]{
		Title: title, Body: body, Style: template.CSS(asset("style.css") + string(ownStyle)), Script: template.JS(script),
		Policy: fmt.Sprintf("default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'",
			base64.StdEncoding.EncodeToString(digest[:])),
	}
	for _, f := range facts {
		if f.Value != "" {
			page.Facts = append(page.Facts, f)
		}
	}
	out := bufio.NewWriter(w)
	if err := templates().ExecuteTemplate(text.Escaping(out), name+".html", page); err != nil {
		return err
	}
	return out.Flush()
}
