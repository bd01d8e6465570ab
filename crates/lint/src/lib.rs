pub fn excerpt(s:&str)->String{s.chars().take(50).collect::<String>().replace("\n"," ")}
