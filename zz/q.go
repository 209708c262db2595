package main
import ("fmt";"os";"github.com/meelezer/meelezer/lexicon";"github.com/meelezer/meelezer/spell";"github.com/meelezer/meelezer/internal/table/usage")
func main(){l:=lexicon.Default();s:=spell.New(l);for _,w:=range os.Args[1:]{g:=s.Suggest(w);fmt.Printf("%s %v f%d u%.1f c%.1f %v %s\n",w,s.Correct(w),l.Frequency(w),usage.Of(w).Count(),s.Cost(w),l.Split(w),func()(o string){for _,x:=range g[:min(4,len(g))]{o+=fmt.Sprintf("%s:%.1f ",x.Text,x.Cost)};return}())}}
