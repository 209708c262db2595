package check

// UnknownWord is the ID of the rule that marks words which the lexicon lacks. An
// editor can offer to add such a word to the writer's list.
const UnknownWord = "unknown-word"

func unknownWordRule() Rule {
	return Rule{
		ID: UnknownWord, Category: Spelling, Title: "Onbekend woord",
		Explanation: "Dit woord staat niet in het woordenboek en is ook geen samenstelling van bekende woorden. " +
			"Misschien is het een tikfout, of is het geschreven zoals het klinkt.",
		Wrong: []string{
			"Het [toetsenbort→toetsenbord] ligt op tafel.", "Zij [vint→vindt] het mooi.", "Ik [vint→vind] het mooi.",
			"De trein naar [Amsterdm→Amsterdam] is vol.", "[Mischien→Misschien] kom ik later.", "Wij [dansden→dansten] samen.",
		},
		Right: []string{
			"Tjitske Zandvoorde werkt bij Qwertix.", "Dat is a priori onjuist.", "Zij zong ‘you will never walk alone’ voor ons.",
			"De kattenluikjesfabriek levert model X200b.", "Zie Dummy0 voor de uitleg.", "Zij zoekt iets aantrekkelijkers.",
		},
		find: findSlips(anySlip),
	}
}

func accentRule() Rule {
	return Rule{
		ID: "accent", Category: Spelling, Title: "Trema of accent",
		Explanation: "Een trema laat zien dat bij een klinker een nieuwe lettergreep begint: ‘reünie’. " +
			"Het staat er alleen als je de klinkers anders samen zou lezen. Sommige leenwoorden houden hun accent.",
		Wrong: []string{"Zij heeft goede [ideeen→ideeën].", "Wij bezoeken drie [museä→musea].", "Hij woont in [Belgie→België]."},
		Right: []string{"Dat is financieel niet haalbaar.", "Dat is écht waar."},
		find:  findSlips(accentSlip),
	}
}

func linkingLetterRule() Rule {
	return Rule{
		ID: "linking-letter", Category: Spelling, Title: "Tussenletter in een samenstelling",
		Explanation: "Je schrijft -en- als het eerste deel alleen een meervoud op -en heeft: ‘boekenkast’. " +
			"Anders schrijf je -e-, en ook als er maar één van is: ‘zonneschijn’. Een -s- schrijf je als je hem hoort.",
		Wrong: []string{"Hij eet [kippesoep→kippensoep].", "De [zonnenbloem→zonnebloem] bloeit.", "Wij wachten op het [stationplein→stationsplein]."},
		Right: []string{"De groentesoep staat op de boekenplank."},
		find:  findSlips(linkSlip),
	}
}

func outdatedSpellingRule() Rule {
	return Rule{
		ID: "outdated-spelling", Category: Spelling, Title: "Verouderde spelling",
		Explanation: "Vroeger hadden veel leenwoorden twee spellingen, bijvoorbeeld met een c en met een k. Sinds 1995 is er nog maar één goed.",
		Wrong:       []string{"Dit [produkt→product] is nieuw.", "Hij is in [october→oktober] jarig."},
		Right:       []string{"De vakantie begint in oktober."},
		find:        findSlips(outdatedSlip),
	}
}
