module github.com/meelezer/meelezer

go 1.26
